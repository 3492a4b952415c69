import { LoaderCircle, Upload } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { buttonClass, type ButtonLook } from "../ui/button";

interface Props
  extends Pick<ButtonLook, "tone">, Pick<ComponentProps<"input">, "multiple" | "accept"> {
  busy: boolean;
  onChosen: (file: File, ...more: File[]) => void;
  children: ReactNode;
}

export function FileButton({ tone, busy, onChosen, children, ...input }: Props): ReactNode {
  const className =
    "relative cursor-pointer outline-offset-2 outline-accent has-focus-visible:outline-2";
  return (
    <label className={buttonClass({ tone, className })}>
      {busy ? <LoaderCircle aria-hidden className="animate-spin" /> : <Upload aria-hidden />}
      {children}
      <input
        {...input}
        type="file"
        className="sr-only"
        onChange={({ target }) => {
          const [file, ...more] = target.files ?? [];
          if (file) onChosen(file, ...more);
          // So that choosing the same file again, once mended, counts as a change.
          target.value = "";
        }}
      />
    </label>
  );
}
