"use client";

import type { ReactNode } from "react";
import { Button, type ButtonLook } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useAuthAction } from "./use-auth-action";

interface AuthButtonProps extends ButtonLook {
  action: "signin/oidc" | "signout";
  next: string;
  /** Sent along with the action. */
  fields?: Record<string, string>;
  children: ReactNode;
}

export function AuthButton({
  action,
  next,
  fields,
  children,
  ...look
}: AuthButtonProps): ReactNode {
  const { run, pending, error } = useAuthAction();
  return (
    <div className="space-y-2">
      <Button
        {...look}
        busy={pending}
        onClick={() => void run(action, { ...fields, callbackUrl: next })}
      >
        {children}
      </Button>
      {error && <Notice tone="wrong">{error}</Notice>}
    </div>
  );
}
