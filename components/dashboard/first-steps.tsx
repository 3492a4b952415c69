import type { ReactNode } from "react";
import { TeachersOnly } from "../teaching/teachers-only";
import { ButtonLink } from "../ui/button";
import { EmptyState } from "../ui/card";
import { classPaths } from "./paths";

/** For a class that has nothing to report on yet. */
export function FirstSteps({ classId, title }: { classId: string; title: string }): ReactNode {
  const { home } = classPaths(classId);
  return (
    <EmptyState
      title={title}
      action={
        <TeachersOnly>
          <ButtonLink tone="primary" href={`${home}/assignments/new`}>
            Assign a problem set
          </ButtonLink>
          <ButtonLink href={`${home}/people/import`}>Import a roster</ButtonLink>
        </TeachersOnly>
      }
    >
      <TeachersOnly>
        Assign a ready-made set and share its link: learners join the class by opening it.{" "}
      </TeachersOnly>
      Learners’ answers show here as they arrive.
    </EmptyState>
  );
}
