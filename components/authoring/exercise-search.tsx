import { Search } from "lucide-react";
import Form from "next/form";
import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { CONTROL } from "../ui/field";

export function ExerciseSearch({ q }: { q: string }): ReactNode {
  return (
    <Form action="" scroll={false} prefetch={false} role="search" className="flex max-w-md gap-2">
      <input
        key={q}
        type="search"
        name="q"
        defaultValue={q}
        aria-label="Find an exercise by words or code"
        placeholder="Words or code"
        className={CONTROL}
      />
      <Button type="submit" aria-label="Find">
        <Search aria-hidden />
      </Button>
    </Form>
  );
}
