import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { LinkCards } from "@/components/teaching/link-cards";
import { ImportSet } from "@/components/teaching/sets/import-set";
import { setSize } from "@/components/teaching/sets/set-size";
import { ApiForm } from "@/components/ui/api-form";
import { EmptyState } from "@/components/ui/card";
import { Page, PageHeader, Section } from "@/components/ui/page";
import { requireTeacher } from "@/server/accounts/viewer";
import { listSets } from "@/server/sets/sets";

export const metadata = { title: "Problem sets" };

export default async function SetsPage(): Promise<ReactNode> {
  const sets = await listSets(await requireTeacher());
  const cards = (readyMade: boolean) =>
    sets
      .filter((set) => set.readyMade === readyMade)
      .map(({ id, title, items }) => ({
        href: `/teach/sets/${id}`,
        title,
        detail: setSize(items),
      }));
  const own = cards(false);
  return (
    <Page width="wide">
      <PageHeader
        title="Problem sets"
        lead="A set is a list of exercises with points. Assign it to any class, any term."
        actions={
          <>
            <ImportSet />
            <ApiForm
              url="/api/sets"
              tone="primary"
              next="/teach/sets/:id"
              submit={
                <>
                  <Plus aria-hidden /> New set
                </>
              }
            />
          </>
        }
      />
      <Section title="Your sets">
        {own.length > 0 ? (
          <LinkCards cards={own} />
        ) : (
          <EmptyState title="None yet">
            Start a new set, or open a ready-made one and copy it.
          </EmptyState>
        )}
      </Section>
      <Section title="Ready-made" lead="One for each topic, in teaching order.">
        <LinkCards cards={cards(true)} />
      </Section>
    </Page>
  );
}
