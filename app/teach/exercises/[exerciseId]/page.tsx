import type { ReactNode } from "react";
import { ExerciseActions } from "@/components/authoring/exercise-actions";
import { ExerciseEditor } from "@/components/authoring/exercise-editor";
import { Reports, Uses, Versions } from "@/components/authoring/exercise-record";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Page, PageHeader } from "@/components/ui/page";
import { Sentence } from "@/components/ui/prose";
import { requireTeacher } from "@/server/accounts/viewer";
import { describeText } from "@/server/authoring/list";
import { latestText, requireOwn } from "@/server/authoring/own";
import { recordOf, versionText } from "@/server/authoring/record";
import { forPage } from "@/server/http/page";

export const metadata = { title: "Edit an exercise" };

interface Props {
  params: Promise<{ exerciseId: string }>;
  searchParams: Promise<{ version?: string }>;
}

export default async function EditExercisePage({
  params,
  searchParams,
}: Props): Promise<ReactNode> {
  const viewer = await requireTeacher();
  const own = await forPage(requireOwn(viewer, (await params).exerciseId));
  const { id } = own;
  const { versions, reports, uses } = await recordOf(viewer, id);
  const { version } = await searchParams;
  const opened = versions.find((each) => each.id === version);
  const text = latestText(own);
  const place = opened ? `${id}.${opened.id}` : id;
  return (
    <Page width="wide">
      <PageHeader
        back={{ href: "/teach/exercises", label: "Your exercises" }}
        title={
          <span className="wrap-anywhere">
            <Sentence text={describeText(own.current ?? text).title} />
          </span>
        }
        lead={own.archived && "Archived. It stays in the sets and assignments that hold it."}
        actions={<ExerciseActions {...own} />}
      />
      <Reports id={id} title="Learners report" reports={reports.filter((each) => !each.resolved)} />
      {opened && (
        <Notice>
          <p>
            This is version {opened.number}. Save it to make it current again, or{" "}
            <Link href={`/teach/exercises/${id}`}>go back to the latest text</Link>.
          </p>
        </Notice>
      )}
      <ExerciseEditor
        key={place}
        accountId={viewer.id}
        place={place}
        initial={opened ? await versionText(viewer, id, opened.id) : text}
        stored={{ id, text, isDraft: own.draft !== null, usable: own.current !== null }}
      />
      <Uses uses={uses} />
      <Versions id={id} versions={versions} />
      <Reports
        id={id}
        title="Reports dealt with"
        reports={reports.filter((each) => each.resolved)}
      />
    </Page>
  );
}
