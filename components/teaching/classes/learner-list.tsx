"use client";

import { useState, type ReactNode } from "react";
import type { ListedLearner } from "@/server/classes/learners";
import type { SignInLink } from "@/server/rosters/sign-in-links";
import { Button } from "../../ui/button";
import { CardList } from "../../ui/card";
import { TextField } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { useRequest } from "../../ui/use-request";
import { counted } from "../counted";
import { SignInSheet } from "../roster/sign-in-sheet";
import { LearnerRow } from "./learner-row";

const PAGE = 100;

export function LearnerList({
  classId,
  courseName,
  learners,
  sections,
}: {
  classId: string;
  courseName: string;
  learners: ListedLearner[];
  sections: { id: string; name: string }[];
}): ReactNode {
  const [search, setSearch] = useState("");
  const [shown, setShown] = useState(PAGE);
  const [links, setLinks] = useState<SignInLink[] | null>(null);
  const { send, pending, error } = useRequest();
  const waiting = learners.filter(
    (one) => one.standing === "not signed in" && one.canResetPassword,
  );
  const detailOf = ({ login, studentId, sectionIds }: ListedLearner) =>
    [login, studentId, ...sections.map(({ id, name }) => sectionIds.includes(id) && name)]
      .filter(Boolean)
      .join(" · ");
  const found = learners.filter((one) =>
    `${one.name} ${detailOf(one)}`.toLowerCase().includes(search.trim().toLowerCase()),
  );

  async function renew(userId?: string): Promise<void> {
    if (
      !userId &&
      !window.confirm("The links that these learners have now will stop working. Go on?")
    )
      return;
    const reply = await send<{ links: SignInLink[] }>(
      "POST",
      `/api/classes/${classId}/sign-in-links`,
      { userId },
    );
    if (reply) setLinks(reply.links);
  }

  if (links) {
    return (
      <SignInSheet courseName={courseName} links={links}>
        <Button onClick={() => setLinks(null)}>Done</Button>
      </SignInSheet>
    );
  }
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-2 empty:hidden">
        {learners.length > 10 && (
          <TextField
            hideLabel
            type="search"
            label="Find a learner"
            placeholder="Find a learner"
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        )}
        {waiting.length > 0 && (
          <Button small busy={pending} onClick={() => renew()}>
            New links for the {waiting.length} not signed in
          </Button>
        )}
      </div>
      {error && <Notice tone="wrong">{error.message}</Notice>}
      <CardList>
        {found.slice(0, shown).map((learner) => (
          <LearnerRow
            key={learner.id}
            classId={classId}
            learner={learner}
            detail={detailOf(learner)}
            onNewLink={() => renew(learner.id)}
          />
        ))}
        {found.length === 0 && <li className="text-muted">Nobody matches. Try part of a name.</li>}
      </CardList>
      {found.length > shown && (
        <Button onClick={() => setShown(shown + 5 * PAGE)}>
          Show more of the {counted(found.length, "learner")}
        </Button>
      )}
    </>
  );
}
