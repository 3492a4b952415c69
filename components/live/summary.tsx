import type { ReactNode } from "react";
import type { Summary } from "@/server/live/summary";
import { classPaths } from "../dashboard/paths";
import { RunOutput } from "../lesson/run-output";
import { SectionChoice } from "../teaching/classes/section-choice";
import { counted } from "../teaching/counted";
import { ApiForm } from "../ui/api-form";
import { EmptyState } from "../ui/card";
import { Code } from "../ui/code";
import { TextField } from "../ui/field";
import { Link } from "../ui/link";
import { LocalTime } from "../ui/local-time";
import { PageHeader, Section } from "../ui/page";
import { Sentence } from "../ui/prose";
import { Groups } from "./groups";

const MOST_GROUPS = 8;

function Points({ id, classId, assignmentId, sections }: Summary): ReactNode {
  if (assignmentId) {
    return (
      <p>
        Taking part counts.{" "}
        <Link href={`/teach/classes/${classId}/assignments/${assignmentId}`}>
          See or change the points
        </Link>
      </p>
    );
  }
  return (
    <ApiForm url={`/api/live/${id}/points`} submit="Give the points" tone="plain">
      <TextField
        label="Points for the round"
        name="points"
        type="number"
        step="any"
        min={0}
        defaultValue={1}
        className="max-w-40"
      />
      {sections.length > 0 && (
        <SectionChoice
          sections={sections}
          hint="Tick those that had this lecture. Other learners are excused, unless they voted. With none ticked, it counts for the whole class."
        />
      )}
    </ApiForm>
  );
}

export function RoundSummary({ summary }: { summary: Summary }): ReactNode {
  const { title, createdAt, classId, joined, members, questions } = summary;
  return (
    <>
      <PageHeader
        back={
          classId
            ? { href: classPaths(classId).home, label: "Back to the class" }
            : { href: "/teach", label: "Your classes" }
        }
        title={
          <span className="wrap-anywhere">
            <Sentence text={title} />
          </span>
        }
        lead={
          <>
            Live round on <LocalTime at={createdAt} dateOnly />.{" "}
            {counted(joined, "person", "people")} joined
            {classId && `, ${members} of them from the class`}.
          </>
        }
      />
      {questions.length === 0 && <EmptyState title="Nobody voted in this round" />}
      {questions.map(({ id, title: name, isTwin, code, answer, results }) => (
        <Section key={id} title={<Sentence text={isTwin ? `${name}: the near twin` : name} />}>
          <div className="grid grid-cols-1 items-start gap-4 md:grid-cols-2">
            <div className="min-w-0 space-y-3">
              <Code code={code} label={`Program of ${name}${isTwin ? ", the near twin" : ""}`} />
              {!results.groups.some(({ right }) => right) && (
                <RunOutput label="Python's answer" run={{ stdout: answer, error: null }} />
              )}
            </div>
            <Groups results={results} most={MOST_GROUPS} />
          </div>
        </Section>
      ))}
      {classId && members > 0 && questions.length > 0 && (
        <Section
          title="Points for taking part"
          lead="Members get an equal share for each exercise that they voted on, right or wrong. The round then stands in Grades and in every export, like an assignment."
        >
          <Points {...summary} />
        </Section>
      )}
    </>
  );
}
