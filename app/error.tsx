"use client";

import { useEffect, useState, type ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";
import { Button } from "@/components/ui/button";

const CAUSES = {
  unknown: [
    "Something went wrong",
    "Try again. If it keeps happening, tell this server's administrator.",
  ],
  database: [
    "The database cannot be reached",
    "Your answers so far are safe. Try again in a moment.",
  ],
  network: ["The server cannot be reached", "Check your connection, then try again."],
} as const;

export default function ErrorPage(): ReactNode {
  const [cause, setCause] = useState<keyof typeof CAUSES>("unknown");
  // A production build hides the cause of an error, so this asks the server whether it is well.
  useEffect(() => {
    fetch("/api/health").then(
      ({ status }) => status === 503 && setCause("database"),
      () => setCause("network"),
    );
  }, []);
  const [title, advice] = CAUSES[cause];
  return (
    <DeadEnd
      title={title}
      action={
        <Button tone="primary" onClick={() => location.reload()}>
          Try again
        </Button>
      }
    >
      <title>{`${title} · Namesake`}</title>
      {advice}
    </DeadEnd>
  );
}
