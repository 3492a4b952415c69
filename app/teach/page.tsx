import type { ReactNode } from "react";
import { RoundList } from "@/components/live/round-list";
import { listRounds } from "@/server/live/summary";
import { AssistedClasses } from "@/components/teaching/classes/assisted-classes";
import { ClassCards } from "@/components/teaching/classes/class-cards";
import { NewClassForm } from "@/components/teaching/classes/new-class-form";
import { Disclosure } from "@/components/ui/disclosure";
import { Page, PageHeader, Section } from "@/components/ui/page";
import { requireTeacher } from "@/server/accounts/viewer";
import { listAssistedClasses, listTaughtClasses } from "@/server/classes/classes";

export const metadata = { title: "Your classes" };

export default async function ClassesPage(): Promise<ReactNode> {
  const viewer = await requireTeacher();
  const classes = await listTaughtClasses(viewer);
  const running = classes.filter((one) => !one.archivedAt);
  const archived = classes.filter((one) => one.archivedAt);
  return (
    <Page width="wide">
      <PageHeader
        title="Your classes"
        lead={
          running.length === 0 &&
          "Create a class, assign a ready-made problem set and share its link. As answers arrive, you will see what to reteach."
        }
      />
      {running.length > 0 && <ClassCards classes={running} />}
      <RoundList rounds={await listRounds(viewer)} />
      <AssistedClasses classes={await listAssistedClasses(viewer)} />
      <Section title="New class">
        <NewClassForm />
      </Section>
      {archived.length > 0 && (
        <Disclosure summary={`Archived classes (${archived.length})`}>
          <ClassCards classes={archived} />
        </Disclosure>
      )}
    </Page>
  );
}
