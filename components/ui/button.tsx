import clsx from "clsx";
import { LoaderCircle } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";

const TONES = {
  primary: "border-transparent bg-accent text-on-accent hover:bg-accent/90",
  plain: "border-line-strong/60 bg-surface hover:bg-sunken",
  quiet: "border-transparent text-muted hover:bg-sunken hover:text-ink",
  danger: "border-wrong/50 bg-surface text-wrong hover:bg-wrong-soft",
};

export interface ButtonLook {
  tone?: keyof typeof TONES;
  small?: boolean;
  className?: string;
}

export function buttonClass({ tone = "plain", small, className }: ButtonLook = {}): string {
  return clsx(
    "inline-flex items-center justify-center gap-2 rounded-lg border font-medium transition-colors",
    "disabled:opacity-50 [&>svg]:size-4 [&>svg]:shrink-0",
    small ? "min-h-9 px-3 py-1 text-sm" : "min-h-11 px-4 py-2",
    TONES[tone],
    className,
  );
}

/** While `busy` it ignores presses but keeps the focus, which `disabled` would drop. */
export function Button({
  tone,
  small,
  className,
  busy,
  children,
  type = "button",
  onClick,
  ...rest
}: ButtonLook & { busy?: boolean } & ComponentProps<"button">): ReactNode {
  return (
    <button
      type={type}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      className={buttonClass({ tone, small, className })}
      {...rest}
    >
      {busy && <LoaderCircle aria-hidden className="animate-spin" />}
      {children}
    </button>
  );
}

export function ButtonLink({
  tone,
  small,
  className,
  ...rest
}: ButtonLook & ComponentProps<typeof Link>): ReactNode {
  return <Link prefetch={false} className={buttonClass({ tone, small, className })} {...rest} />;
}
