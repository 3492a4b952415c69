import type { Viewer } from "../accounts/viewer";
import { listSets, requireSet, type ProblemSet } from "../sets/sets";

function fieldsOf({ id, title, readyMade, items }: ProblemSet): object {
  return {
    id,
    title,
    readyMade,
    items: items.map(({ exerciseId, title, points }) => ({ exerciseId, title, points })),
  };
}

export async function readSets(viewer: Viewer): Promise<{ sets: object[] }> {
  return { sets: (await listSets(viewer)).map(fieldsOf) };
}

export async function readSet(viewer: Viewer, setId: string): Promise<object> {
  return fieldsOf(await requireSet(viewer, setId));
}
