import { randomUUID } from "node:crypto";
import { courseExercises } from "@/exercises/course/load";
import type { Target } from "@/server/attempts/types";

/** The built-in exercises that ask for a program's output. */
export function predictionIds(): string[] {
  return courseExercises().flatMap(({ exercise }) =>
    exercise.kind === "output" ? exercise.id : [],
  );
}

/** The body of a POST to /api/attempts: a wrong prediction, which is always stored. */
export async function wrongAnswer(
  url: string,
  exerciseId = predictionIds()[0],
): Promise<{ target: Target; answer: { text: string }; idempotencyKey: string }> {
  const response = await fetch(`${url}/api/questions?exerciseId=${exerciseId}`);
  if (!response.ok) throw new Error(`${exerciseId} was not served: ${await response.text()}`);
  const { target } = await response.json();
  return { target, answer: { text: "no program prints this" }, idempotencyKey: randomUUID() };
}

export function post(url: string, body: object, cookie = ""): Promise<Response> {
  return fetch(url, {
    method: "POST",
    body: JSON.stringify(body),
    headers: { cookie, "content-type": "application/json" },
  });
}

/** What a browser would send back. */
export function cookiesOf(response: Response): string {
  return response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(";")[0])
    .join("; ");
}
