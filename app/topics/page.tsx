import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CourseOutline } from "@/components/lesson/course-outline";
import { ButtonLink } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Page, PageHeader } from "@/components/ui/page";
import { findViewer } from "@/server/accounts/viewer";
import { courseOutline } from "@/server/lessons/outline";

export const metadata: Metadata = { title: "Topics" };

export default async function TopicsPage(): Promise<ReactNode> {
  const viewer = await findViewer();
  const topics = await courseOutline(viewer?.id ?? null, new Date());
  return (
    <Page>
      <PageHeader
        title="Topics"
        lead="Each has a five-minute lesson and its exercises. Take them in order, or let practice choose for you."
        actions={
          <ButtonLink href="/practice" tone="primary">
            Practise
          </ButtonLink>
        }
      />
      <CourseOutline topics={topics} />
      <p className="text-muted">
        Most wrong answers follow from a few reasonable beliefs. Read about{" "}
        <Link href="/misconceptions">the misconceptions that Namesake recognises</Link>.
      </p>
    </Page>
  );
}
