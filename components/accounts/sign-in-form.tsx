"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { LoginField, PasswordField } from "./fields";
import { useAuthAction } from "./use-auth-action";

export function SignInForm({ next }: { next: string }): ReactNode {
  const { run, pending, error } = useAuthAction();
  return (
    <form
      method="post"
      className="space-y-4"
      onSubmit={(event) => {
        event.preventDefault();
        const fields = Object.fromEntries(new FormData(event.currentTarget)) as Record<
          string,
          string
        >;
        if (!pending) void run("callback/credentials", { ...fields, callbackUrl: next });
      }}
    >
      <LoginField />
      <PasswordField label="Password" name="password" />
      {error && <Notice tone="wrong">{error}</Notice>}
      <Button type="submit" tone="primary" className="w-full" busy={pending}>
        Sign in
      </Button>
    </form>
  );
}
