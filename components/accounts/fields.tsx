import type { ReactNode } from "react";
import { TextField, VERBATIM } from "@/components/ui/field";

export function LoginField({ hint, fixed }: { hint?: string; fixed?: string }): ReactNode {
  return (
    <TextField
      label="Email or username"
      name="login"
      autoComplete="username"
      required
      hint={hint}
      value={fixed}
      readOnly={fixed !== undefined}
      className="read-only:border-line read-only:bg-sunken"
      {...VERBATIM}
    />
  );
}

export function PasswordField({ label, name }: { label: string; name: string }): ReactNode {
  return (
    <TextField label={label} name={name} type="password" autoComplete="current-password" required />
  );
}

export function NewPasswordField({ label = "Password" }: { label?: string }): ReactNode {
  return (
    <TextField
      label={label}
      name="password"
      type="password"
      autoComplete="new-password"
      required
      minLength={8}
      hint="At least 8 characters."
    />
  );
}

export function NewAccountFields(): ReactNode {
  return (
    <>
      <TextField label="Name" name="name" autoComplete="name" required maxLength={200} />
      <LoginField hint="You sign in with this. Namesake sends no mail." />
      <NewPasswordField />
    </>
  );
}
