import type { ReactNode } from "react";
import { sharePath } from "@/components/teaching/assignments/assignment-list";
import { Excusals } from "@/components/teaching/assignments/excusals";
import { Extensions } from "@/components/teaching/assignments/extensions";
import { ItemList } from "@/components/teaching/assignments/item-list";
import { Overrides } from "@/components/teaching/assignments/overrides";
import { SectionTimesList } from "@/components/teaching/assignments/section-times";
import { TermsFields } from "@/components/teaching/assignments/terms-fields";
import { TermsForm } from "@/components/teaching/assignments/terms-form";
import { Panel } from "@/components/teaching/panel";
import { ApiForm } from "@/components/ui/api-form";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { CopyLink } from "@/components/teaching/copy-link";
import { TextField } from "@/components/ui/field";
import { toClassTime } from "@/server/assignments/class-time";
import { listExcused } from "@/server/assignments/excusals";
import { earliestDeadlines, limitsAttempts, listExtensions } from "@/server/assignments/extensions";
import { listItems } from "@/server/assignments/items";
import { listOverrides } from "@/server/assignments/overrides";
import type { SectionTimes } from "@/server/assignments/window";
import { requireTaughtAssignment } from "@/server/classes/access";
import { isPresent, listLearners, namedApart } from "@/server/classes/learners";
import { isDivided } from "@/server/classes/view";
import { forPage } from "@/server/http/page";
import { adjusted } from "@/server/standing/adjustments";
import { type ClassPageProps, taughtClass, viewedClass } from "../../../taught-class";

export const metadata = { title: "Assignment settings" };

export default async function AssignmentSettingsPage({
  params,
  searchParams,
}: ClassPageProps<{ assignmentId: string }>): Promise<ReactNode> {
  const { classId, assignmentId: id } = await params;
  const { viewer, course } = await taughtClass(classId);
  const assignment = await adjusted(
    await forPage(requireTaughtAssignment(viewer, id, classId)),
    [],
  );
  const { view } = await viewedClass(classId);
  const [items, extensions, excused, overridden, everyone] = await Promise.all([
    listItems(viewer, id),
    listExtensions(viewer, id),
    listExcused(viewer, id),
    listOverrides(viewer, id),
    listLearners(viewer, classId),
  ]);
  const learners = namedApart(everyone.filter(isPresent)).map(({ id, name, knownAs }) => ({
    id,
    name,
    knownAs,
  }));
  // Two learners of one name are told apart here as they are in the forms.
  const named = <Row extends { userId: string; name: string }>(row: Row): Row => ({
    ...row,
    name: learners.find(({ id }) => id === row.userId)?.name ?? row.name,
  });
  const [granted, overrides] = [extensions.map(named), overridden.map(named)];
  const { learner: first } = await searchParams;
  const { timeZone } = course;
  const typed = (times?: Omit<SectionTimes, "sectionId">) => ({
    opensAt: toClassTime(times?.opensAt ?? null, timeZone),
    dueAt: toClassTime(times?.dueAt ?? null, timeZone),
    closesAt: toClassTime(times?.closesAt ?? null, timeZone),
  });
  const sections = view.sections.map(({ id, name }) => {
    const own = assignment.sectionTimes.find(({ sectionId }) => sectionId === id);
    return { id, name, own, typed: typed(own) };
  });
  const extendable = {
    id,
    maxAttempts: assignment.maxAttempts,
    limitsAttempts: await limitsAttempts(assignment),
    ...earliestDeadlines(assignment),
  };
  const list = `/teach/classes/${classId}/assignments`;
  const nobody = learners.length === 0 && (
    <Card className="text-sm text-muted">Nobody has joined the class yet.</Card>
  );
  return (
    <div className="space-y-12">
      <div className="space-y-6">
        <div className="flex flex-wrap items-center justify-between gap-3">
          <h2 className="min-w-0 text-xl font-semibold tracking-tight wrap-anywhere">
            {assignment.title}
          </h2>
          <div className="flex flex-wrap gap-2">
            <ButtonLink small href={`${list}/${id}`}>
              Results
            </ButtonLink>
            <ButtonLink small href={`/assignments/${id}`}>
              View as learner
            </ButtonLink>
            <ButtonLink small href={`/teach/classes/${classId}/history?assignment=${id}`}>
              History
            </ButtonLink>
            <CopyLink path={sharePath(course.joinCode, id)}>Copy link</CopyLink>
          </div>
        </div>
        <Panel
          title="Times and scoring"
          lead="Scores follow at once: moving the due time also changes which answers were late."
        >
          <Card>
            <TermsForm url={`/api/assignments/${id}`}>
              <TextField
                label="Title"
                name="title"
                defaultValue={assignment.title}
                maxLength={120}
                required
              />
              <TermsFields timeZone={timeZone} times={typed(assignment)} rules={assignment} />
            </TermsForm>
          </Card>
        </Panel>
      </div>
      {(assignment.sectionTimes.length > 0 || (await isDivided(view))) && (
        <Panel
          id="sections"
          title="Times by section"
          lead="A section sees its feedback by its own times, even while another is still answering."
        >
          <SectionTimesList assignmentId={id} timeZone={timeZone} sections={sections} />
        </Panel>
      )}
      <Panel
        title="Exercises"
        lead="Each stays as it was when you assigned it, until you regrade. A dropped exercise counts for nobody, and its answers are kept."
      >
        <ItemList items={items} />
      </Panel>
      <Panel
        id="extensions"
        title="Extensions"
        lead="More time or attempts for one learner or many. An empty field changes nothing."
      >
        {nobody || (
          <Extensions
            assignment={extendable}
            timeZone={timeZone}
            granted={granted}
            learners={learners}
            first={first}
          />
        )}
      </Panel>
      <Panel
        id="excused"
        title="Excused"
        lead="The assignment counts in none of an excused learner’s totals. Their answers are kept."
      >
        {nobody || (
          <Excusals assignmentId={id} excused={excused} learners={learners} first={first} />
        )}
      </Panel>
      <Panel
        id="overrides"
        title="Overrides"
        lead="Set one learner’s points for one exercise. No late penalty, later attempt or regrade changes them."
      >
        {nobody || (
          <Overrides
            assignmentId={id}
            overrides={overrides}
            items={items}
            learners={learners}
            first={first}
          />
        )}
      </Panel>
      {items.every((item) => item.attempts === 0) && (
        <Panel title="Delete" lead="Possible until the first answer arrives.">
          <ApiForm
            method="DELETE"
            url={`/api/assignments/${id}`}
            tone="danger"
            submit="Delete assignment"
            confirm={`Delete ${assignment.title}?`}
            next={list}
          />
        </Panel>
      )}
    </div>
  );
}
