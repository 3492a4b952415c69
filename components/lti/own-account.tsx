"use client";

import { useState, type ReactNode } from "react";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { useRequest } from "../ui/use-request";
import { handBack, useHandedBack } from "./windows";

/** On a launch's page. The teacher signs in in a window, where the usual cookie and sign-on work. */
export function AskForAccount({ launchId }: { launchId: string }): ReactNode {
  const { send, error } = useRequest();
  useHandedBack(async ({ ticket }) => {
    const body = { ticket, framed: window.top !== window };
    if (ticket && (await send("POST", `/api/lti/launches/${launchId}/account`, body)))
      location.reload();
  });
  return (
    <div className="space-y-3">
      <p className="text-sm text-muted">
        Do you have classes or sets in another Namesake account?{" "}
        <a href="/lti/account" target="_blank" rel="opener" className="link">
          Use that account
        </a>
      </p>
      {error && <Notice tone="wrong">{error.message}</Notice>}
    </div>
  );
}

/** In that window. */
export function OfferAccount(): ReactNode {
  const { send, pending, error } = useRequest();
  const [isAlone, setAlone] = useState(false);

  async function offer(): Promise<void> {
    const reply = await send<{ ticket: string }>("POST", "/api/lti/tickets", {
      purpose: "connect",
    });
    if (reply) setAlone(!handBack("/lti/launches/", reply));
  }

  return (
    <div className="space-y-3">
      {error && <Notice tone="wrong">{error.message}</Notice>}
      {isAlone && (
        <Notice tone="wrong">
          This window has lost its tie to your course. Close it, and choose “Use that account” there
          again. You stay signed in.
        </Notice>
      )}
      <Button tone="primary" busy={pending} onClick={offer}>
        Use this account
      </Button>
    </div>
  );
}
