import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { AssignmentChoice } from "@/components/lti/assignment-choice";
import { ClassChoice } from "@/components/lti/class-choice";
import { AskForAccount } from "@/components/lti/own-account";
import { TallyBadges } from "@/components/lti/score-states";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Page, PageHeader } from "@/components/ui/page";
import { requireAccount, type Viewer } from "@/server/accounts/viewer";
import { listAssignments } from "@/server/assignments/assignments";
import { storable } from "@/server/http/body";
import { forPage } from "@/server/http/page";
import { nextStep, type NextStep } from "@/server/lti/courses/next-step";
import { Refusal } from "@/server/lti/launch/refusals";
import { NewAssignmentFields } from "../../../teach/new-assignment-fields";

export const metadata = { title: "Activity" };

interface StepProps<Name> {
  launchId: string;
  viewer: Viewer;
  next: NextStep & { step: Name };
}

function ClassStep({ launchId, next }: StepProps<"class">): ReactNode {
  return (
    <>
      <PageHeader
        title="Give this course a class"
        lead={`You do this once. The people of ${next.courseTitle} then join the class by themselves.`}
      />
      <Card>
        <ClassChoice launchId={launchId} courseTitle={next.courseTitle} {...next.options} />
      </Card>
    </>
  );
}

async function AssignmentStep({ launchId, viewer, next }: StepProps<"assignment">) {
  const assignments = await forPage(listAssignments(viewer, next.class.id));
  return (
    <>
      <PageHeader
        title="Choose what this activity opens"
        lead={`In the class ${next.class.name}. Scores go to the course’s gradebook.`}
      />
      <Card>
        <AssignmentChoice
          launchId={launchId}
          classId={next.class.id}
          assignments={assignments.map(({ id, title }) => ({ id, title }))}
          submit={next.isNew ? "Add to the course" : "Save"}
        >
          <NewAssignmentFields viewer={viewer} course={next.class} />
        </AssignmentChoice>
      </Card>
    </>
  );
}

function Summary({ next }: StepProps<"done">): ReactNode {
  const { assignment, tally } = next;
  const home = `/teach/classes/${next.class.id}`;
  const results = `${home}/assignments/${assignment.id}`;
  return (
    <>
      <PageHeader
        title={assignment.title}
        lead={`In ${next.class.name}. Learners go straight to this assignment.`}
      />
      <div className="flex flex-wrap gap-2">
        <ButtonLink tone="primary" href={results}>
          See the results
        </ButtonLink>
        {tally && <ButtonLink href={`/assignments/${assignment.id}`}>View as a learner</ButtonLink>}
        {tally && <ButtonLink href={`${results}/settings`}>Dates and settings</ButtonLink>}
      </div>
      {tally && (
        <Card className="flex flex-wrap items-center gap-2">
          <Link href={`${home}/course?activity=${next.activityId}`}>Scores for the gradebook</Link>
          <TallyBadges tally={tally} />
        </Card>
      )}
    </>
  );
}

export default async function LaunchPage({
  params,
}: {
  params: Promise<{ launchId: string }>;
}): Promise<ReactNode> {
  const [launchId, viewer] = [storable((await params).launchId), await requireAccount()];
  const next = await forPage(nextStep(viewer, launchId, new Date()));
  if (next.step === "wait") redirect(new Refusal("not-ready").path);
  return (
    <Page>
      <div className="space-y-5 wrap-anywhere">
        {next.step === "class" && <ClassStep launchId={launchId} viewer={viewer} next={next} />}
        {next.step === "assignment" && (
          <AssignmentStep launchId={launchId} viewer={viewer} next={next} />
        )}
        {next.step === "done" && <Summary launchId={launchId} viewer={viewer} next={next} />}
        {next.canConnect && <AskForAccount launchId={launchId} />}
      </div>
    </Page>
  );
}
