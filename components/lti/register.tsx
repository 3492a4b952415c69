"use client";

import { useState, type ReactNode } from "react";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { useRequest } from "../ui/use-request";

export function Register({ url, values }: { url: string; values: object }): ReactNode {
  const { send, pending, error } = useRequest();
  const [connected, setConnected] = useState(false);
  const close = () =>
    (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");

  if (connected) {
    return (
      <div className="space-y-4">
        <Notice tone="good">
          <p>Connected. Now turn the tool on in your learning system.</p>
          <p>
            In Moodle, press Activate. Then edit the tool, and set its usage to “Show in activity
            chooser”.
          </p>
        </Notice>
        <Button tone="primary" onClick={close} autoFocus>
          Finish
        </Button>
      </div>
    );
  }
  return (
    <div className="space-y-4">
      {error && <Notice tone="wrong">{error.message}</Notice>}
      <Button
        tone="primary"
        busy={pending}
        onClick={async () => setConnected((await send("POST", url, values)) !== null)}
      >
        Connect
      </Button>
    </div>
  );
}
