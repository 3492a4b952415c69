import { createHash } from "node:crypto";
import type { Exercise } from "@/exercises/exercise";
import { parseExercise } from "@/exercises/parse";
import { variantCount } from "@/exercises/variants";
import { db } from "../database/client";
import type { Prisma } from "../database/generated/client";
import { missing } from "../http/errors";
import { memo } from "./memo";

export interface Version {
  id: string;
  exerciseId: string;
  builtIn: boolean;
  markdown: string;
  exercise: Exercise;
  variants: number;
}

/** The row for one text of an exercise. The same text always gets the same id. */
export function versionRow(
  exerciseId: string,
  markdown: string,
  { title, topic, kind, level }: Exercise,
): Prisma.ExerciseVersionCreateManyInput {
  const id = createHash("sha256").update(`${exerciseId}\n${markdown}`).digest("hex").slice(0, 24);
  return { id, exerciseId, markdown, title, topic, kind, level };
}

const versions = memo<Version>("versions", 1000);

export function requireVersion(id: string): Promise<Version> {
  return versions(id, async () => {
    const row = await db().exerciseVersion.findUnique({
      where: { id },
      include: { exercise: true },
    });
    if (!row) throw missing("exercise");
    const { exerciseId, markdown } = row;
    const { exercise, problems } = parseExercise(markdown);
    if (!exercise) throw new Error(`Version ${id} does not parse: ${problems[0]?.message}`);
    return {
      id,
      exerciseId,
      builtIn: row.exercise.builtIn,
      markdown,
      // A file's name and folder give defaults that its text does not hold.
      exercise: { ...exercise, id: exerciseId, topic: row.topic as Exercise["topic"] },
      variants: variantCount(exercise),
    };
  });
}
