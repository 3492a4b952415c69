import { showsValue } from "../trace/literal";
import { heldBy, type State } from "../trace/state";
import { eventsAt, type Stop } from "../trace/stops";
import type { ObjectId } from "../trace/types";

/**
 * A text that two states share exactly when their diagrams look alike: the same names, values,
 * sharing and output. Which equal numbers or strings are one object does not count, and nor do
 * addresses, which differ from run to run. What a call returns at the stop counts too.
 */
export function pictureKey(
  source: string,
  { frames, objects, output }: State,
  stop: Pick<Stop, "events">,
): string {
  // In a program that calls `id`, a large number may be an address.
  const usesId = /\bid\b/.test(source);
  const numbers = new Map<ObjectId, number>();
  const addresses = new Map<string, number>();
  const withoutAddresses = (text: string) =>
    text.replaceAll(usesId ? /0x[\da-f]+|\d{7,}/g : /(?<= at )0x[\da-f]+/g, (address) => {
      if (!addresses.has(address)) addresses.set(address, addresses.size);
      return `@${addresses.get(address)}`;
    });
  const refer = (id: ObjectId): string | number => {
    const object = objects.get(id);
    if (object?.shape === "atom") return withoutAddresses(object.text ?? "");
    if (!numbers.has(id)) numbers.set(id, numbers.size);
    return numbers.get(id) ?? 0;
  };
  const names = frames.map(({ name, names }) => [
    name,
    [...names].sort(([a], [b]) => (a < b ? -1 : 1)).map(([each, id]) => [each, refer(id)]),
  ]);
  const returned = eventsAt(stop, "returned").flatMap(({ object }) =>
    object === null ? [] : refer(object),
  );
  const drawn: unknown[] = [];
  // Referring to an object appends it to `numbers`, so this visits all that can be reached.
  for (const id of numbers.keys()) {
    const object = objects.get(id);
    if (!object) continue;
    const labels = object.slots?.map(
      (slot) => typeof slot === "object" && "label" in slot && slot.label,
    );
    drawn.push([
      object.type,
      object.array && [object.array.shape, object.array.elements],
      (object.shape === "opaque" || showsValue(object)) && withoutAddresses(object.text ?? ""),
      object.position,
      object.elided ?? 0,
      labels,
      heldBy(object).map(refer),
    ]);
  }
  return JSON.stringify([names, returned, drawn, withoutAddresses(output)]);
}
