import { Fragment, type ReactNode } from "react";
import type { ExerciseDashboard } from "@/server/dashboards/exercise";
import type { SameAnswer } from "@/server/dashboards/exercise-figures";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";
import { Sentence } from "../ui/prose";
import { BarTable } from "./bar-table";
import { classPaths } from "./paths";
import { Abridged } from "./people";

const EXAMPLES = 2;
const MOST_UNEXPLAINED = 100;

/** Opens an attempt that gave the answer, beside the variant that it was given to. */
function AnswerLink({ shown, attemptId }: Pick<SameAnswer, "shown" | "attemptId">): ReactNode {
  return (
    <Link
      href={`/attempts/${attemptId}`}
      className="block w-fit max-w-full rounded-md bg-sunken px-2 py-1 font-mono text-[0.8125rem] hover:underline"
    >
      <span className="line-clamp-6 whitespace-pre-wrap">{shown.trim() || "(nothing)"}</span>
    </Link>
  );
}

export function DiagnosedAnswers({
  classId,
  report: { diagnosed, first },
}: {
  classId: string;
  report: ExerciseDashboard;
}): ReactNode {
  const { misconception } = classPaths(classId);
  const bars = diagnosed.map(({ explanations, learners, answers }, group) => ({
    key: String(group),
    share: learners / Math.max(learners, first.learners),
    value: learners,
    label: (
      <div className="space-y-1.5">
        <p>
          {explanations.map((beliefs, which) =>
            beliefs.map(({ id, title }, place) => (
              <Fragment key={`${which} ${id}`}>
                <i className="text-muted">{place > 0 ? " with " : which > 0 && " or "}</i>
                <Link href={misconception(id)} className="font-medium hover:underline">
                  <Sentence text={title} />
                </Link>
              </Fragment>
            )),
          )}
        </p>
        <div className="flex flex-wrap gap-1.5">
          {answers.slice(0, EXAMPLES).map((answer) => (
            <AnswerLink key={answer.attemptId} {...answer} />
          ))}
        </div>
      </div>
    ),
  }));
  return <BarTable headings={["Diagnosis", "Learners"]} fill="fill-wrong" bars={bars} />;
}

function Steps({ report: { unexplained, first } }: { report: ExerciseDashboard }): ReactNode {
  const bars = unexplained.steps.map(({ line, statement, said, learners, answers }) => ({
    key: String(line),
    share: learners / Math.max(learners, first.learners),
    value: learners,
    label: (
      <div className="space-y-1.5 wrap-anywhere">
        <p className="font-medium">
          Line {line}: <code className="inline-code">{statement}</code>
        </p>
        {said && (
          <p className="text-muted">
            <Sentence text={`${said.question} They said: ${said.answer}.`} />
          </p>
        )}
        <div className="flex flex-wrap gap-1.5">
          {answers.slice(0, EXAMPLES).map((answer) => (
            <AnswerLink key={answer.attemptId} {...answer} />
          ))}
        </div>
      </div>
    ),
  }));
  return (
    <BarTable
      headings={["Line found by follow-up questions", "Learners"]}
      fill="fill-wrong"
      bars={bars}
    />
  );
}

export function UnexplainedAnswers({ report }: { report: ExerciseDashboard }): ReactNode {
  const hasSteps = report.unexplained.steps.length > 0;
  const table = (answers: SameAnswer[]) => (
    <BarTable
      headings={[hasSteps ? "Answer with no line found" : "Answer", "Learners"]}
      fill="fill-wrong"
      bars={answers.map((answer) => ({
        key: answer.attemptId,
        label: <AnswerLink {...answer} />,
        share: answer.learners / Math.max(answer.learners, report.first.learners),
        value: answer.learners,
      }))}
    />
  );
  const commonest = report.unexplained.answers.slice(0, MOST_UNEXPLAINED);
  return (
    <>
      {hasSteps && <Steps report={report} />}
      {commonest.length > 0 && <Abridged items={commonest} first={6} render={table} />}
    </>
  );
}

export function SureButWrong({
  classId,
  report: { sure },
}: {
  classId: string;
  report: ExerciseDashboard;
}): ReactNode {
  const list = (answers: typeof sure.wrong) => (
    <CardList>
      {answers.map(({ id, learner, shown }) => (
        <li key={id} className="flex flex-wrap items-center justify-between gap-2 text-sm">
          <Link href={classPaths(classId).learner(learner.id)}>{learner.name}</Link>
          <AnswerLink shown={shown} attemptId={id} />
        </li>
      ))}
    </CardList>
  );
  return <Abridged items={sure.wrong} first={5} render={list} />;
}
