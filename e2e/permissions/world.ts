import type { Posed } from "@/server/attempts/types";
import { type Account, createAccount, sql, unique } from "../support/accounts";
import { cookiesOf } from "../support/answers";
import { type Client, clientFor, clientOf } from "../support/client";
import { answerItem, type Homework, prediction, setHomework } from "../support/homework";
import { IF_COPIED, SALE_PRICE } from "../support/sale-price";

/**
 * `outsider` is another class's learner, and `colleague` is that class's teacher. The first class's
 * `assistant` has a learner's account.
 */
export const PEOPLE = [
  "visitor",
  "guest",
  "learner",
  "outsider",
  "teacher",
  "colleague",
  "assistant",
  "admin",
] as const;

export type Who = (typeof PEOPLE)[number];

export const PROGRAM = "a = [1]\nb = a\nb[0] = 2\nprint(a)\n";
export const EXERCISE = `# The teacher's own\n\n\`\`\`python\n${PROGRAM}\`\`\`\n`;

/** Two classes and their people. The ids are those of the first class. */
export interface World extends Homework {
  as: Record<Who, Client>;
  accounts: Record<Exclude<Who, "visitor" | "guest">, Account>;
  itemId: string;
  attemptId: string;
  practice: Posed;
}

export async function createWorld(): Promise<World> {
  const [learner, outsider, teacher, colleague, assistant, admin] = await Promise.all([
    createAccount("LEARNER", unique("Private")),
    createAccount("LEARNER"),
    createAccount("TEACHER"),
    createAccount("TEACHER"),
    createAccount("LEARNER"),
    createAccount("ADMIN"),
  ]);
  const visitor = clientFor("");
  const practice = await visitor.json("GET", `/api/questions?exerciseId=${SALE_PRICE}`);
  const firstAnswer = await visitor.send("POST", "/api/attempts", prediction(practice, IF_COPIED));
  const as = {
    visitor,
    guest: clientFor(cookiesOf(firstAnswer)),
    learner: clientOf(learner),
    outsider: clientOf(outsider),
    teacher: clientOf(teacher),
    colleague: clientOf(colleague),
    assistant: clientOf(assistant),
    admin: clientOf(admin),
  };
  const [homework] = await Promise.all([
    setHomework(as.teacher, [as.learner], [SALE_PRICE]),
    setHomework(as.colleague, [as.outsider], [SALE_PRICE]),
  ]);
  await sql(`INSERT INTO "ClassAssistant" VALUES ($1, $2)`, [homework.classId, assistant.id]);
  const [itemId = ""] = homework.itemIds;
  const { attemptId } = await answerItem(as.learner, itemId, IF_COPIED);
  const accounts = { learner, outsider, teacher, colleague, assistant, admin };
  return { ...homework, as, accounts, itemId, attemptId: attemptId ?? "", practice };
}

export async function withOwnExercise({ as }: World): Promise<{ exerciseId: string }> {
  return {
    exerciseId: (await as.teacher.json("POST", "/api/exercises", { markdown: EXERCISE })).id,
  };
}

export async function report(
  { as, accounts, practice }: World,
  by: "learner" | "teacher" = "learner",
  { target } = practice,
): Promise<string> {
  await as[by].json("POST", "/api/problem-reports", { target, message: "Unclear" });
  const [row] = await sql<{ id: string }>(`SELECT id FROM "ExerciseReport" WHERE "userId" = $1`, [
    accounts[by].id,
  ]);
  return row?.id ?? "";
}

/** A running round of the class, which the learner has joined. */
export async function liveRound({ as, classId }: World, ...steps: string[]): Promise<Params> {
  const source = { exercise: SALE_PRICE };
  const { id, code } = await as.teacher.json("POST", "/api/live", { source, classId });
  await as.teacher.json("PATCH", `/api/live/${id}`, { step: "vote" });
  const { participantId, room } = await as.learner.json("POST", "/api/live/join", { code });
  const vote = {
    participantId,
    questionId: room.question.id,
    stage: 1,
    sequence: 1,
    answer: { text: IF_COPIED },
  };
  await as.learner.json("POST", `/api/live/${id}/votes`, vote);
  for (const step of steps) await as.teacher.json("PATCH", `/api/live/${id}`, { step });
  return { roundId: id, code, participantId, vote: JSON.stringify(vote) };
}

export async function invitation({ as }: World): Promise<string> {
  return (await as.admin.json("POST", "/api/admin/invitations")).path.split("/").at(-1);
}

export type Params = Record<string, string>;

/** A route's pattern with its parameters filled in, from `params` or else from the world. */
export function addressIn(world: World, pattern: string, params: Params = {}): string {
  const { classId, assignmentId, itemId, attemptId, setId, joinCode, accounts } = world;
  const known: Params = {
    classId,
    assignmentId,
    itemId,
    attemptId,
    setId,
    code: joinCode,
    userId: accounts.learner.id,
    exerciseId: SALE_PRICE,
    misconceptionId: "assignment-copies",
    ...params,
  };
  return pattern.replace(/\[(?:\.\.\.)?(\w+)\]/g, (_, name: string) => {
    if (known[name] === undefined) throw new Error(`${pattern} needs a value for ${name}.`);
    return known[name];
  });
}
