import type { ReactNode } from "react";
import { RosterImport } from "@/components/teaching/roster/roster-import";
import { Section } from "@/components/ui/page";
import { CODE_PAGES } from "@/engine/source/code-page";
import { type ClassPageProps, taughtClass } from "../../taught-class";

export const metadata = { title: "Import a roster" };

export default async function RosterPage({ params }: ClassPageProps): Promise<ReactNode> {
  const { course } = await taughtClass((await params).classId);
  return (
    <Section
      title={<span className="print:hidden">Import a roster</span>}
      lead={
        <span className="print:hidden">
          New learners get an account and a sign-in link for you to hand out. Those who have an
          account are invited. Nobody is removed, and no mail is sent.
        </span>
      }
    >
      <RosterImport classId={course.id} courseName={course.name} encodings={CODE_PAGES} />
    </Section>
  );
}
