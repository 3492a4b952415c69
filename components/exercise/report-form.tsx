import { useState, type ReactNode } from "react";
import type { Target } from "@/server/attempts/types";
import { Button } from "../ui/button";
import { Disclosure } from "../ui/disclosure";
import { TextArea } from "../ui/field";
import { Notice } from "../ui/notice";
import { useRequest } from "../ui/use-request";

/** Not an `ApiForm`, which would render the page again and so replace the exercise. */
export function ReportForm({ target }: { target: Target }): ReactNode {
  const [message, setMessage] = useState("");
  const [sent, setSent] = useState(false);
  const { send, pending, error } = useRequest();

  async function report(): Promise<void> {
    const reply = await send("POST", "/api/problem-reports", { target, message });
    setSent(reply !== null);
    if (reply) setMessage("");
  }

  return (
    <Disclosure summary="Report a problem with this exercise">
      <TextArea
        label="What is wrong or unclear?"
        rows={3}
        maxLength={2000}
        value={message}
        onChange={(event) => setMessage(event.target.value)}
      />
      {error && <Notice tone="wrong">{error.message}</Notice>}
      {sent && <Notice tone="good">Thank you. Your report has been passed on.</Notice>}
      <Button small busy={pending} onClick={report}>
        Send the report
      </Button>
    </Disclosure>
  );
}
