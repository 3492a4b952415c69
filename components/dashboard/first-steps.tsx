import type { ReactNode } from "react";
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
        <>
          <ButtonLink tone="primary" href={`${home}/assignments/new`}>
            Assign a problem set
          </ButtonLink>
          <ButtonLink href={`${home}/people/import`}>Import a roster</ButtonLink>
        </>
      }
    >
      Assign a ready-made set and share its link: learners join the class by opening it. Their
      answers show here as they arrive.
    </EmptyState>
  );
}
