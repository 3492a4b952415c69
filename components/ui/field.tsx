import clsx from "clsx";
import { useId, type ComponentProps, type ReactNode } from "react";

export const CONTROL =
  "min-h-11 w-full min-w-0 rounded-lg border border-line-strong bg-surface px-3 py-2 text-base disabled:border-line disabled:bg-sunken aria-invalid:border-wrong";

/** Keeps a phone from "mending" code, codes and usernames. */
export const VERBATIM = { autoCapitalize: "off", autoCorrect: "off", spellCheck: false } as const;

interface Labelled {
  label: ReactNode;
  hint?: ReactNode;
  /** The label is for screen readers alone. */
  hideLabel?: boolean;
}

interface FieldProps extends Labelled {
  control: (ids: { id: string; "aria-describedby"?: string }) => ReactNode;
}

function Field({ label, hint, hideLabel, control }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className="relative flex min-w-0 flex-col gap-1.5">
      <label htmlFor={id} className={hideLabel ? "sr-only" : "text-sm font-medium"}>
        {label}
      </label>
      {control({ id, "aria-describedby": hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} className="text-sm text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}

export function TextField({
  label,
  hint,
  hideLabel,
  className,
  ...rest
}: Labelled & ComponentProps<"input">): ReactNode {
  return (
    <Field
      label={label}
      hint={hint}
      hideLabel={hideLabel}
      control={(ids) => <input {...ids} className={clsx(CONTROL, className)} {...rest} />}
    />
  );
}

export function TextArea({
  label,
  hint,
  hideLabel,
  className,
  ...rest
}: Labelled & ComponentProps<"textarea">): ReactNode {
  return (
    <Field
      label={label}
      hint={hint}
      hideLabel={hideLabel}
      control={(ids) => <textarea {...ids} className={clsx(CONTROL, className)} {...rest} />}
    />
  );
}

export function Select({
  label,
  hint,
  hideLabel,
  className,
  ...rest
}: Labelled & ComponentProps<"select">): ReactNode {
  return (
    <Field
      label={label}
      hint={hint}
      hideLabel={hideLabel}
      control={(ids) => <select {...ids} className={clsx(CONTROL, className)} {...rest} />}
    />
  );
}

/** A checkbox, or with `type="radio"` a radio button. */
export function Check({
  label,
  hint,
  hideLabel,
  ...rest
}: Labelled & ComponentProps<"input">): ReactNode {
  return (
    <label className="relative flex min-h-6 cursor-pointer items-start gap-2.5">
      <input type="checkbox" className="mt-0.5 size-5 shrink-0" {...rest} />
      <span className={hideLabel ? "sr-only" : "min-w-0"}>
        {label}
        {hint && <span className="block text-sm text-muted">{hint}</span>}
      </span>
    </label>
  );
}
