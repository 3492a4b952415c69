"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import type { Picked } from "@/server/lti/courses/picking";
import { readFields } from "../ui/api-form";
import { Button } from "../ui/button";
import { Select } from "../ui/field";
import { Notice } from "../ui/notice";
import { postForm } from "../ui/post-form";
import { useRequest } from "../ui/use-request";
import { handBack } from "./windows";

interface AssignmentChoiceProps {
  launchId: string;
  classId: string;
  assignments: { id: string; title: string }[];
  submit: string;
  /** The fields of a new assignment. */
  children: ReactNode;
}

export function AssignmentChoice(props: AssignmentChoiceProps): ReactNode {
  const { launchId, classId, assignments, submit, children } = props;
  const { send, show, pending, error } = useRequest();
  const [chosenId, setChosenId] = useState("");
  const [leaving, setLeaving] = useState(false);
  const router = useRouter();

  // A teacher who needs a set makes it in another window, and comes back here for it.
  useEffect(() => {
    const refresh = () => document.hidden || router.refresh();
    document.addEventListener("visibilitychange", refresh);
    return () => document.removeEventListener("visibilitychange", refresh);
  }, [router]);

  async function choose(form: HTMLFormElement): Promise<void> {
    const url = `/api/classes/${classId}/assignments`;
    const assignmentId =
      chosenId || (await send<{ id: string }>("POST", url, readFields(form)))?.id;
    if (!assignmentId) return;
    const reply = await send<{ picked: Picked | null }>(
      "POST",
      `/api/lti/launches/${launchId}/assignment`,
      { assignmentId },
    );
    if (!reply?.picked) {
      // After a failure, a second try must not assign the set again.
      setChosenId(assignmentId);
      return show();
    }
    const { picked } = reply;
    setLeaving(true);
    if (!handBack("/lti/", { picked })) postForm(picked.returnUrl, { JWT: picked.jwt });
  }

  return (
    <form
      method="post"
      className="space-y-6"
      onSubmit={(event) => {
        event.preventDefault();
        if (!pending && !leaving) void choose(event.currentTarget);
      }}
    >
      {assignments.length > 0 && (
        <Select
          label="Assignment"
          value={chosenId}
          onChange={({ target }) => setChosenId(target.value)}
        >
          <option value="">A new one, from a problem set</option>
          {assignments.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </Select>
      )}
      {chosenId === "" && children}
      {error && <Notice tone="wrong">{error.message}</Notice>}
      <Button type="submit" tone="primary" busy={pending || leaving}>
        {submit}
      </Button>
    </form>
  );
}
