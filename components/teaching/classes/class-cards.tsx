import type { ReactNode } from "react";
import type { ClassSummary } from "@/server/classes/classes";
import { counted } from "../counted";
import { LinkCards } from "../link-cards";

export function ClassCards({ classes }: { classes: ClassSummary[] }): ReactNode {
  const cards = classes.map(({ id, name, learners, assignments }) => ({
    href: `/teach/classes/${id}`,
    title: name,
    detail: `${counted(learners, "learner")} · ${counted(assignments, "assignment")}`,
  }));
  return <LinkCards cards={cards} />;
}
