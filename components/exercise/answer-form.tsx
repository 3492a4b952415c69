import type { KeyboardEvent, ReactNode } from "react";

export function submitOnControlEnter(event: KeyboardEvent<HTMLFormElement>): void {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey))
    event.currentTarget.requestSubmit();
}

interface AnswerFormProps {
  /** Also called on Ctrl + Enter. */
  onSubmit: () => void;
  children: ReactNode;
}

export function AnswerForm({ onSubmit, children }: AnswerFormProps): ReactNode {
  return (
    <form
      method="post"
      aria-labelledby="exercise-title"
      className="space-y-4"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
      onKeyDown={submitOnControlEnter}
    >
      {children}
    </form>
  );
}
