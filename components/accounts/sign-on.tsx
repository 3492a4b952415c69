import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { Refusal } from "@/server/accounts/sign-on-provider";
import { AuthButton } from "./auth-button";

const CONNECT =
  "Sign in with that account's password or a sign-in link, then connect single sign-on on the account page.";

const REFUSALS: Record<Refusal, string> = {
  AddressInUse: `An account here already has your email address. ${CONNECT}`,
  AddressUnverified: `An account here has your email address, but the provider has not verified that it is yours. ${CONNECT}`,
  IdentityInUse: "That sign-on already belongs to another account here.",
  SignUpClosed: "You have no account here, and sign-up is closed. Ask your teacher to add you.",
  DomainNotAllowed:
    "That account cannot be used here. Try again with the account that your school gave you. If this was it, ask the administrator.",
  Disabled: "This account is disabled. Ask the administrator.",
};

/** `code` comes from the address, so it picks a message and is never shown. */
export function SignOnError({ code }: { code: unknown }): ReactNode {
  if (typeof code !== "string") return null;
  const known = Object.entries(REFUSALS).find(([refusal]) => refusal === code);
  return <Notice tone="wrong">{known?.[1] ?? "Signing in did not finish. Try again."}</Notice>;
}

export function SignOnChoice({ name, next }: { name: string | null; next: string }): ReactNode {
  if (name === null) return null;
  return (
    <>
      <AuthButton
        action="signin/oidc"
        next={next}
        fields={{ endSession: "true" }}
        className="w-full"
      >
        Continue with {name}
      </AuthButton>
      <p className="flex items-center gap-3 text-sm text-muted before:flex-1 before:border-t before:border-line after:flex-1 after:border-t after:border-line">
        or
      </p>
    </>
  );
}
