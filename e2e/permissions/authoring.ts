import { anyone, owner, type Rule, teachers } from "./rule";
import { EXERCISE, withOwnExercise, report, type World } from "./world";

async function withDraft(world: World) {
  const params = await withOwnExercise(world);
  await world.as.teacher.json("PUT", `/api/exercises/${params.exerciseId}`, {
    markdown: "# No program",
  });
  return params;
}

const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg"/>';

export const AUTHORING_API: Record<string, Rule> = {
  "GET /api/bank": teachers,
  "GET /api/bank/[exerciseId]": teachers,
  "GET /api/bank/[exerciseId]#private": { ...owner, prepare: withOwnExercise },
  "GET /api/sets": teachers,
  "GET /api/sets/[setId]": owner,
  "POST /api/sets": teachers,
  "PATCH /api/sets/[setId]": { ...owner, body: { title: "Renamed" } },
  "DELETE /api/sets/[setId]": owner,
  "GET /api/sets/[setId]/export": owner,
  "POST /api/sets/import": {
    ...teachers,
    body: ({ as, setId }: World) => as.teacher.json("GET", `/api/sets/${setId}/export`),
  },

  "POST /api/exercises": { ...teachers, body: { markdown: EXERCISE } },
  "POST /api/exercises/preview": { ...teachers, body: { markdown: EXERCISE } },
  "POST /api/exercises/trial": {
    ...teachers,
    body: { markdown: EXERCISE, answer: { text: "[2]" } },
  },
  "POST /api/images": { ...teachers, body: IMAGE },
  "GET /api/images/[name]": {
    ...anyone,
    async prepare({ as }) {
      const { path } = await as.teacher.json("POST", "/api/images", IMAGE);
      return { name: path.replace("images/", "") };
    },
  },
  "POST /api/exercises/import": { ...teachers, body: EXERCISE },
  "GET /api/exercises/export?id=[exerciseId]": { ...owner, prepare: withOwnExercise },
  "PUT /api/exercises/[exerciseId]": {
    ...owner,
    prepare: withOwnExercise,
    body: { markdown: `${EXERCISE}\n` },
  },
  "PATCH /api/exercises/[exerciseId]": {
    ...owner,
    prepare: withOwnExercise,
    body: { archived: true },
  },
  "POST /api/exercises/[exerciseId]/draft": { ...owner, prepare: withDraft },
  "DELETE /api/exercises/[exerciseId]/draft": { ...owner, prepare: withDraft },
  "PATCH /api/exercises/[exerciseId]/reports/[reportId]": {
    ...owner,
    async prepare(world) {
      const { exerciseId } = await withOwnExercise(world);
      const posed = await world.as.teacher.json("GET", `/api/questions?exerciseId=${exerciseId}`);
      return { exerciseId, reportId: await report(world, "teacher", posed) };
    },
    body: { resolved: true },
  },
};
