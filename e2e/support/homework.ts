import { randomUUID } from "node:crypto";
import type { Outcome, Posed } from "@/server/attempts/types";
import type { Client } from "./client";

export interface Homework {
  classId: string;
  joinCode: string;
  setId: string;
  assignmentId: string;
  itemIds: string[];
}

/** A new class that the learners have joined, with the exercises assigned. */
export async function setHomework(
  teacher: Client,
  learners: Client[],
  exerciseIds: string[],
  terms: object = {},
): Promise<Homework> {
  const { id: classId, joinCode } = await teacher.json("POST", "/api/classes", {
    name: "Programming 1",
    timeZone: "Europe/Berlin",
  });
  for (const learner of learners) await learner.json("POST", "/api/join", { code: joinCode });
  const { id: setId } = await teacher.json("POST", "/api/sets", {
    title: "Week 1",
    items: exerciseIds.map((exerciseId) => ({ exerciseId })),
  });
  const { id: assignmentId } = await teacher.json("POST", `/api/classes/${classId}/assignments`, {
    setId,
    ...terms,
  });
  const { items }: { items: { id: string }[] } = await teacher.json(
    "GET",
    `/api/assignments/${assignmentId}`,
  );
  return { classId, joinCode, setId, assignmentId, itemIds: items.map(({ id }) => id) };
}

/** The body of a POST to /api/attempts. */
export function prediction({ target }: Pick<Posed, "target">, text: string): object {
  return { target, answer: { text }, idempotencyKey: randomUUID() };
}

export async function answerItem(learner: Client, itemId: string, text: string): Promise<Outcome> {
  const posed = await learner.json("GET", `/api/questions?itemId=${itemId}`);
  return learner.json("POST", "/api/attempts", prediction(posed, text));
}
