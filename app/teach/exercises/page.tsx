import type { ReactNode } from "react";
import { CourseCopies } from "@/components/authoring/course-copies";
import { ExerciseSearch } from "@/components/authoring/exercise-search";
import { ListHeader } from "@/components/authoring/list-header";
import { OwnList } from "@/components/authoring/own-list";
import { EmptyState } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Link } from "@/components/ui/link";
import { Page, Section } from "@/components/ui/page";
import { requireTeacher } from "@/server/accounts/viewer";
import { listOwn } from "@/server/authoring/list";
import { searchBank } from "@/server/bank/search";
import { bankLabels } from "@/server/sets/preview";

export const metadata = { title: "Your exercises" };

interface Props {
  searchParams: Promise<{ q?: string | string[] }>;
}

export default async function ExercisesPage({ searchParams }: Props): Promise<ReactNode> {
  const viewer = await requireTeacher();
  const q = String((await searchParams).q ?? "").trim();
  const own = await listOwn(viewer, q);
  const active = own.filter(({ archived }) => !archived);
  const archived = own.filter(({ archived }) => archived);
  const course = (await searchBank(viewer, { text: q })).filter(({ builtIn }) => builtIn);
  return (
    <Page width="wide">
      <ListHeader canExport={own.length > 0} />
      <div className="space-y-3">
        <ExerciseSearch q={q} />
        {active.length > 0 ? (
          <OwnList label="Your exercises" exercises={active} />
        ) : q ? (
          <EmptyState
            title={archived.length > 0 ? "Only archived ones match" : "None of yours matches"}
          >
            Try fewer words, or <Link href="/teach/exercises">show them all</Link>.
          </EmptyState>
        ) : (
          <EmptyState title="None yet">
            An exercise is a title and a short program, and Python works out the answer. Write one,
            import Markdown files or a zip, or copy one from the course below.
          </EmptyState>
        )}
        {archived.length > 0 && (
          <Disclosure summary={`Archived (${archived.length})`} open={q !== ""}>
            <OwnList label="Archived exercises" exercises={archived} />
          </Disclosure>
        )}
      </div>
      {course.length > 0 && (
        <Section title="From the course" lead="Copy any of these, and make it your own.">
          <CourseCopies entries={course} labels={bankLabels()} flat={q !== ""} />
        </Section>
      )}
    </Page>
  );
}
