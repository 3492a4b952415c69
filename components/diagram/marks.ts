import type { FrameId, ObjectId, Step } from "@/engine/trace/types";
import { namePort, slotPort } from "./layout/ports";
import type { Card, Picture } from "./layout/types";

/** How a part of the picture stands out. */
export type Mark = "new" | "rebound" | "mutated" | "gone" | "differs" | "pointed";

export interface Marks {
  /** By port. A name is marked with its arrow, except that a mutation moves none. */
  cells: Map<string, Mark>;
  objects: Map<ObjectId, Mark>;
  endedFrames: Set<FrameId>;
}

/** Not every change to an object is what the course calls mutation. */
function markOfChange(object: Card["object"] | undefined): Mark {
  if (object?.shape === "cell") return "rebound";
  const advances = object?.shape === "iterator" || object?.shape === "generator";
  return advances || object?.type === "ReferenceType" ? "new" : "mutated";
}

/** What a step did, as marks on its picture. */
export function marksOf(step: Step | undefined, picture: Picture): Marks {
  const marks: Marks = { cells: new Map(), objects: new Map(), endedFrames: new Set() };
  for (const event of step?.events ?? []) {
    switch (event.event) {
      case "created":
        marks.objects.set(event.object.id, "new");
        break;
      case "freed":
        marks.objects.set(event.object, "gone");
        break;
      case "bound":
        marks.cells.set(namePort(event), "new");
        break;
      case "rebound":
        marks.cells.set(namePort(event), "rebound");
        break;
      case "unbound":
        marks.cells.set(namePort(event), "gone");
        break;
      case "returned":
        if (event.frame !== 0) marks.endedFrames.add(event.frame);
        break;
      case "called":
        marks.endedFrames.delete(event.frame);
        break;
      case "mutated": {
        const card = picture.cards.find(({ object }) => object.id === event.object);
        const mark = markOfChange(card?.object);
        if (mark !== "new") marks.objects.set(event.object, mark);
        for (const name of mark === "mutated" ? event.seenBy : []) {
          if (!marks.cells.has(namePort(name))) marks.cells.set(namePort(name), "mutated");
        }
        const changed = [...(card?.changed ?? [])];
        for (const { key, slots: [from, to] = [0, 0] } of card?.cells ?? []) {
          if (changed.some((slot) => from <= slot && slot < to))
            marks.cells.set(slotPort(event.object, key), mark);
        }
      }
    }
  }
  return marks;
}

/** `mark` in place of the marks `before`, except that what is gone stays so. */
export function markOnly<Key>(
  keys: Iterable<Key>,
  mark: Mark,
  before: Map<Key, Mark>,
): Map<Key, Mark> {
  const gone = [...before].filter(([, was]) => was === "gone");
  return new Map([...[...keys].map((key) => [key, mark] as const), ...gone]);
}

/** The cells of other arrays that are the very elements which this array shows. */
function sharedCells({ cards }: Picture, array: ObjectId): string[] {
  const own = cards.find(({ object }) => object.id === array)?.buffer;
  const places = new Set(own?.places.values());
  return cards.flatMap(({ object: { id }, buffer }) =>
    id !== array && buffer && buffer.owner === own?.owner
      ? [...buffer.places].flatMap(([key, place]) => (places.has(place) ? slotPort(id, key) : []))
      : [],
  );
}

/** The same marks, with an object and all that holds it picked out. */
export function pointingAt(marks: Marks, picture: Picture, object: ObjectId): Marks {
  const holders = [
    ...picture.frames.flatMap(({ id, cells }) =>
      cells
        .filter(({ value }) => value === object)
        .map(({ key }) => namePort({ frame: id ?? 0, name: key })),
    ),
    ...picture.arrows
      .filter(({ target, former }) => target === object && !former)
      .map(({ port }) => port),
    ...sharedCells(picture, object),
  ];
  return {
    ...marks,
    cells: markOnly(holders, "pointed", marks.cells),
    objects: markOnly([object], "pointed", marks.objects),
  };
}
