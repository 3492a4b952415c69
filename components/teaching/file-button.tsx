import { LoaderCircle, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass, type ButtonLook } from "../ui/button";

interface Props extends Pick<ButtonLook, "tone"> {
  busy: boolean;
  onChosen: (file: File) => void;
  children: ReactNode;
}

export function FileButton({ tone, busy, onChosen, children }: Props): ReactNode {
  const className =
    "relative cursor-pointer outline-offset-2 outline-accent has-focus-visible:outline-2";
  return (
    <label className={buttonClass({ tone, className })}>
      {busy ? <LoaderCircle aria-hidden className="animate-spin" /> : <Upload aria-hidden />}
      {children}
      <input
        type="file"
        className="sr-only"
        onChange={({ target }) => {
          if (target.files?.[0]) onChosen(target.files[0]);
          // So that choosing the same file again, once mended, counts as a change.
          target.value = "";
        }}
      />
    </label>
  );
}
