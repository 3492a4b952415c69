import { z } from "zod";
import { SERVER_LIMITS } from "@/server/limits";
import { decodeText } from "@/engine/source/decode";
import { unifyLineEnds } from "@/engine/source/segments";
import { withSetting } from "@/exercises/format/settings";
import type { Viewer } from "../accounts/viewer";
import { imagesOf, storeImage } from "../authoring/images";
import { ownTexts } from "../authoring/own";
import { isFit, publish, vet, type FitExercise } from "../authoring/vet";
import { courseBank } from "../bank/course";
import { requireVersion } from "../bank/versions";
import { db } from "../database/client";
import { storable } from "../http/body";
import { invalid } from "../http/errors";
import { MOST_EXERCISES, points, title, TOO_MANY } from "./inputs";
import { requireSet } from "./sets";

export const SET_FILE_BYTES = SERVER_LIMITS.importBytes;

const FORMAT = "namesake-problem-set";
const NOT_A_SET = "This file is not a problem set. Choose one that Export saved.";
const ENTRY = 'It needs either "id", for an exercise of the course, or "markdown".';

const entry = z
  .object({ id: z.string(ENTRY), markdown: z.string(ENTRY) }, ENTRY)
  .partial()
  .extend({ points: points.default(1) })
  .refine(({ id, markdown }) => (id === undefined) !== (markdown === undefined), ENTRY);

const setFile = z.object(
  {
    format: z.literal(FORMAT, NOT_A_SET),
    version: z.literal(1, "This set was saved by another version of Namesake."),
    title,
    exercises: z.array(entry, NOT_A_SET).max(MOST_EXERCISES, TOO_MANY),
    /** Those that the exercises show, in base64. */
    images: z.array(z.base64(NOT_A_SET), NOT_A_SET).optional(),
  },
  NOT_A_SET,
);

type SetFile = z.infer<typeof setFile>;

/** An exercise of the course goes by its id, and any other carries its text. */
export async function exportSet(viewer: Viewer, setId: string): Promise<SetFile> {
  const set = await requireSet(viewer, setId);
  const course = new Set((await courseBank()).map(({ id }) => id));
  const exercises = await Promise.all(
    set.items.map(async ({ exerciseId: id, versionId, points }) =>
      course.has(id)
        ? { id, points }
        : { markdown: (await requireVersion(versionId)).markdown, points },
    ),
  );
  const shown = await imagesOf(exercises.flatMap(({ markdown }) => markdown ?? []));
  const images = shown.map(({ bytes }) => Buffer.from(bytes).toString("base64"));
  const file = { format: FORMAT, version: 1, title: set.title, exercises } as const;
  return images.length > 0 ? { ...file, images } : file;
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes), (_, value: unknown) =>
      typeof value === "string" ? unifyLineEnds(storable(value)) : value,
    );
  } catch {
    throw invalid(NOT_A_SET);
  }
}

function readSetFile(bytes: Uint8Array): SetFile {
  const { data, error } = setFile.safeParse(parseJson(bytes));
  if (data) return data;
  const { message = NOT_A_SET, path = [] } = error.issues[0] ?? {};
  throw typeof path[1] === "number" ? refusal(path[1], message) : invalid(message);
}

function refusal(index: number, cause: string): Error {
  return invalid(`Exercise ${index + 1} of the set cannot be used. ${cause} Nothing was imported.`);
}

/** All or nothing. A text that the importer has already is used again, not added twice. */
export async function importSet(viewer: Viewer, bytes: Uint8Array): Promise<{ id: string }> {
  const { title, exercises, images = [] } = readSetFile(bytes);
  const course = new Set((await courseBank()).map(({ id }) => id));
  const own = await ownTexts(viewer);
  const items = new Map<string, number>();
  const added: { id: string; markdown: string; checked: FitExercise }[] = [];

  for (const [index, { id, markdown: text = "", points }] of exercises.entries()) {
    if (id !== undefined) {
      if (!course.has(id)) throw refusal(index, `The course has no exercise "${id.slice(0, 80)}".`);
      if (items.has(id)) throw refusal(index, "It is in the set twice.");
      items.set(id, points);
      continue;
    }
    // An id means something only among its author's exercises, and here it might clash.
    const markdown = withSetting(text, "id", null);
    const known = own.find(
      ({ id, current }) => (current === text || current === markdown) && !items.has(id),
    );
    const exerciseId = known?.id ?? crypto.randomUUID();
    items.set(exerciseId, points);
    if (known) continue;
    const checked = await vet(viewer, markdown, null, { lenient: true });
    if (!isFit(checked)) {
      const [problem] = checked.problems;
      throw refusal(index, `Line ${problem?.line ?? 1}: ${problem?.message}`);
    }
    added.push({ id: exerciseId, markdown, checked });
  }

  for (const image of images) await storeImage("An image of the set", Buffer.from(image, "base64"));
  const data = [...items].map(([exerciseId, points], position) => ({
    exerciseId,
    points,
    position,
  }));
  return db().$transaction(
    async (tx) => {
      for (const { id, markdown, checked } of added)
        await publish(tx, viewer, id, markdown, checked);
      return tx.problemSet.create({
        data: { ownerId: viewer.id, title, items: { createMany: { data } } },
        select: { id: true },
      });
    },
    { timeout: 60_000 },
  );
}
