"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { Button, type ButtonLook } from "./button";
import { Notice } from "./notice";
import type { Method } from "./request";
import { useRequest } from "./use-request";

interface ApiFormProps extends ButtonLook {
  url: string;
  method?: Method;
  /** The button's text. */
  submit: ReactNode;
  /** Sent along with the fields. */
  values?: Record<string, unknown>;
  /** Asked before sending. */
  confirm?: string;
  /** Where to go next, with `:name` for a field of the reply. Otherwise the page renders again. */
  next?: string;
  /** Shown after success. */
  done?: string;
  reset?: boolean;
  children?: ReactNode;
}

/** Numbers (null when empty), checkboxes as booleans, and `name[]` checkboxes as a list. */
export function readFields(form: HTMLFormElement): Record<string, unknown> {
  const fields: Record<string, unknown> = {};
  for (const control of form.querySelectorAll<HTMLInputElement>("[name]:enabled")) {
    const { name, type, value, checked } = control;
    if (name.endsWith("[]")) {
      const list = (fields[name.slice(0, -2)] ??= []) as string[];
      if (type !== "checkbox" || checked) list.push(value);
    } else if (type === "checkbox") fields[name] = checked;
    else if (type === "number") fields[name] = value === "" ? null : Number(value);
    else if (type !== "radio" || checked) fields[name] = value;
  }
  return fields;
}

/** Sends its fields to a route as JSON, and keeps them if it refuses. With none it is a button. */
export function ApiForm(props: ApiFormProps): ReactNode {
  const {
    url,
    method = "POST",
    submit,
    values,
    confirm,
    next,
    done,
    reset,
    children,
    small,
  } = props;
  const { tone = children ? "primary" : "plain", className = "space-y-4" } = props;
  const { send, show, pending, error } = useRequest();
  const [succeeded, setSucceeded] = useState(false);
  const formRef = useRef<HTMLFormElement>(null);

  useEffect(() => {
    const control = formRef.current?.elements.namedItem(error?.field ?? "");
    if (!(control instanceof HTMLElement)) return;
    control.setAttribute("aria-invalid", "true");
    control.focus();
    return () => control.removeAttribute("aria-invalid");
  }, [error]);

  async function sendForm(form: HTMLFormElement): Promise<void> {
    if (pending || (confirm && !window.confirm(confirm))) return;
    setSucceeded(false);
    const reply = await send<Record<string, unknown>>(method, url, {
      ...readFields(form),
      ...values,
    });
    if (reply === null) return;
    setSucceeded(true);
    if (reset) form.reset();
    show(next?.replace(/:(\w+)/g, (whole, name: string) => String(reply[name] ?? whole)));
  }

  return (
    <form
      ref={formRef}
      // Should scripts be slow to load, a password must not end up in the address.
      method="post"
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        void sendForm(event.currentTarget);
      }}
    >
      {children}
      {error && <Notice tone="wrong">{error.message}</Notice>}
      {succeeded && done && <Notice tone="good">{done}</Notice>}
      <Button type="submit" tone={tone} small={small} busy={pending}>
        {submit}
      </Button>
    </form>
  );
}
