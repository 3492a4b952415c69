import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AskLive } from "@/components/live/ask-live";
import { canTeach } from "@/server/classes/access";
import { Comparison } from "@/components/lesson/lazy-diagrams";
import { Lesson } from "@/components/lesson/lesson";
import { StandingBadge } from "@/components/progress/standing";
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Page, PageHeader, Section } from "@/components/ui/page";
import { Prose, Sentence } from "@/components/ui/prose";
import { findViewer } from "@/server/accounts/viewer";
import { forPage } from "@/server/http/page";
import { requireMisconception, shownMisconception } from "@/server/lessons/misconceptions";

interface Props {
  params: Promise<{ id: string }>;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { title } = await forPage(requireMisconception((await params).id));
  return { title: `Misconception: ${title.replaceAll("`", "")}` };
}

export default async function MisconceptionPage({ params }: Props): Promise<ReactNode> {
  const page = await forPage(requireMisconception((await params).id));
  const viewer = await findViewer();
  const teaches = viewer !== null && canTeach(viewer);
  const { blocks, code, divergence, forTeachersHtml, standing, topic, exerciseId } =
    await shownMisconception(page, viewer?.id ?? null, new Date());
  return (
    <Page>
      <PageHeader
        title={
          <>
            “<Sentence text={page.title} />”
          </>
        }
        lead="A common belief, and a false one."
        actions={standing !== "untested" && <StandingBadge standing={standing} />}
        back={{ href: "/misconceptions", label: "Misconceptions" }}
      />
      <Lesson topic={topic} blocks={blocks} />
      {divergence && (
        <Section title="The belief beside Python">
          <Comparison code={code} divergence={divergence} belief="If it were true" />
        </Section>
      )}
      <div className="flex flex-wrap gap-2 print:hidden">
        {exerciseId && (
          <ButtonLink href={`/practice/${exerciseId}`} tone="primary">
            Try an exercise on it
          </ButtonLink>
        )}
        <ButtonLink href={`/topics/${topic}`}>Read the lesson</ButtonLink>
        {teaches && <AskLive from={{ misconception: page.id }} />}
      </div>
      <Disclosure summary="For teachers" open={teaches}>
        <Prose html={forTeachersHtml} />
      </Disclosure>
    </Page>
  );
}
