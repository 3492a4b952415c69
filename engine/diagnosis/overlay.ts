import { withoutTemporaries } from "../trace/inside";
import { literal } from "../trace/literal";
import { findPath, slotPath } from "../trace/paths";
import { findBinding, MODULE_FRAME, slotValue, type State } from "../trace/state";
import type { FrameId, NameRef, ObjectId, Slot, TraceObject } from "../trace/types";
import { DRAWN, FIRST_CARD_ID, FOLLOWS, KEPT, SNAPSHOT, VIEW } from "./drawing";
import { type Mark, type Spot, stringOf } from "./marks";

/** How the marks change one state: names bound otherwise, and objects that are new or hold other things. */
export interface Overlay {
  names: Map<string, NameRef & { object: ObjectId }>;
  objects: Map<ObjectId, TraceObject>;
}

/** A spot, found in one state. */
type Located = { key: string; value: ObjectId; path: string } & (
  { name: NameRef } | { holder: TraceObject; index: number }
);

export const nameKey = ({ frame, name }: NameRef): string => `${frame} ${name}`;

const hasLabel = (slot: Slot, label: string): boolean =>
  typeof slot !== "number" && "label" in slot && slot.label === label;

function indexIn(state: State, holder: TraceObject, key: ObjectId): number {
  const [written, text] = [literal(state, key, 200), stringOf(state, key)];
  return (holder.slots ?? []).findIndex((slot, at) => {
    if (typeof slot === "number") return String(at) === written;
    return "key" in slot ? literal(state, slot.key, 200) === written : slot.label === text;
  });
}

/** Turns marks into overlays, state after state. It remembers whose a name is, and each card's id. */
export class Overlays {
  private readonly locals = new Map<number, FrameId>([[0, MODULE_FRAME]]);
  private readonly loops = new Map<ObjectId, FrameId>();
  private readonly ids = new Map<string, ObjectId>();

  of(state: State, marks: Mark[]): Overlay {
    const overlay: Overlay = { names: new Map(), objects: new Map() };
    this.findLocals(state, marks);
    const tied = this.drawTies(state, marks, overlay);
    for (const mark of marks) {
      if (mark.kind === "keeps" || mark.kind === "view") {
        const holder = overlay.objects.get(mark.holder) ?? state.objects.get(mark.holder);
        const others = holder?.slots?.filter((slot) => !hasLabel(slot, mark.text)) ?? [];
        const label = mark.kind === "view" ? VIEW : KEPT + mark.text;
        const slots = [...others, { label, value: mark.value }];
        if (holder) overlay.objects.set(holder.id, { ...holder, slots });
      } else if (mark.kind === "snapshot") {
        const frame = this.loops.get(mark.id) ?? state.frames.at(-1)?.id ?? MODULE_FRAME;
        this.loops.set(mark.id, frame);
        const name = { frame, name: `${SNAPSHOT}${mark.text}>` };
        overlay.names.set(nameKey(name), { ...name, object: mark.value });
      } else if ("spots" in mark && mark.kind !== "tied") {
        const [place, leader] = mark.spots.map((spot) => this.locate(state, spot));
        if (!place || tied.has(place.key) || ("holder" in place && place.holder.array)) continue;
        if (mark.kind !== "follows") this.box(overlay, [place], DRAWN[mark.kind], mark.text);
        else if (leader) this.box(overlay, [place], DRAWN.link, FOLLOWS + leader.path);
      }
    }
    return overlay;
  }

  /** When a local first shows, it is that of the innermost call which has one so named to spare. */
  private findLocals(state: State, marks: Mark[]): void {
    const names = marks
      .flatMap((mark) => ("spots" in mark ? mark.spots : []))
      .filter((spot) => spot.kind === "name");
    for (const { name, serial } of names.sort((a, b) => b.serial - a.serial)) {
      if (this.locals.has(serial)) continue;
      const isTaken = (frame: FrameId) =>
        names.some((other) => other.name === name && this.locals.get(other.serial) === frame);
      const frame = state.frames.findLast(
        (each) => each.id !== MODULE_FRAME && each.names.has(name) && !isTaken(each.id),
      );
      if (frame) this.locals.set(serial, frame.id);
    }
  }

  /** Places that are tied, directly or through others, share one card. Gives their keys. */
  private drawTies(state: State, marks: Mark[], overlay: Overlay): Set<string> {
    const groups = new Map<string, Map<string, Located>>();
    for (const mark of marks) {
      if (mark.kind !== "tied") continue;
      const ends = mark.spots.flatMap((spot) => this.locate(state, spot) ?? []);
      if (ends.length < 2) continue;
      const group = new Map(
        ends.flatMap((end) => [...(groups.get(end.key) ?? [[end.key, end] as const])]),
      );
      for (const key of group.keys()) groups.set(key, group);
    }
    for (const group of new Set(groups.values()))
      this.box(overlay, [...group.values()], DRAWN.variable);
    return new Set(groups.keys());
  }

  /** Puts a card between the places and their value. */
  private box(overlay: Overlay, places: Located[], type: string, text?: string): void {
    const [first] = places.map(({ key }) => key).sort();
    const key = `${type} ${text} ${first}`;
    const id = this.ids.get(key) ?? FIRST_CARD_ID + this.ids.size;
    this.ids.set(key, id);
    const value = { label: text ? "now" : "value", value: places[0]?.value ?? 0 };
    const slots = type === DRAWN.recipe ? [] : [value];
    overlay.objects.set(id, { id, shape: "view", type, text, slots });
    for (const place of places) {
      if ("name" in place) {
        overlay.names.set(place.key, { ...place.name, object: id });
        continue;
      }
      const holder = overlay.objects.get(place.holder.id) ?? place.holder;
      const boxed = (slot: Slot): Slot => (typeof slot === "number" ? id : { ...slot, value: id });
      const held = holder.slots?.map((slot, at) => (at === place.index ? boxed(slot) : slot));
      overlay.objects.set(holder.id, { ...holder, slots: held });
    }
  }

  private locate(state: State, spot: Spot): Located | null {
    if (spot.kind === "name") {
      const name = { frame: this.locals.get(spot.serial) ?? -1, name: spot.name };
      const value = findBinding(state, name);
      return value === null ? null : { key: nameKey(name), value, path: spot.name, name };
    }
    const holder = state.objects.get(spot.holder);
    if (holder?.array) {
      const array = findPath(withoutTemporaries(state), holder.id) ?? "…";
      const path = `${array}[${stringOf(state, spot.key)}]`;
      return { key: path, value: holder.id, path, holder, index: -1 };
    }
    const index = holder ? indexIn(state, holder, spot.key) : -1;
    const slot = holder?.slots?.[index];
    if (!holder || slot === undefined) return null;
    const outer = findPath(withoutTemporaries(state), holder.id) ?? "…";
    const path = slotPath(state, outer, holder, slot, index) ?? outer;
    return { key: `${holder.id}[${index}]`, value: slotValue(slot), path, holder, index };
  }
}
