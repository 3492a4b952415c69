import type { ReactNode } from "react";
import type { ClassSummary } from "@/server/classes/classes";
import { Section } from "../../ui/page";
import { LinkCards } from "../link-cards";

export function AssistedClasses({ classes }: { classes: ClassSummary[] }): ReactNode {
  if (classes.length === 0) return null;
  const cards = classes.map(({ id, name, archivedAt }) => ({
    href: `/teach/classes/${id}`,
    title: name,
    detail: archivedAt ? "Ended" : "Dashboards and answers",
  }));
  return (
    <Section title="Classes that you assist in">
      <LinkCards cards={cards} />
    </Section>
  );
}
