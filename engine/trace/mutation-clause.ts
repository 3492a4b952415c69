import { arrayMutation } from "./array-clause";
import { type Change, eventsOf, existing, findObject, pathBefore, thing } from "./change";
import { clip, isAttribute, isCollection, literal, noun } from "./literal";
import { rootOf, slotPath } from "./paths";
import { code, indefinite, namesIn } from "./phrases";
import { findBinding, labelOf, namesBoundTo, slotValue } from "./state";
import { BEING_SORTED, type Mutation, type TraceObject } from "./types";

/** A short collection is shown whole. Of anything else, the part that changed. */
function result(
  change: Change,
  { at, remove, insert, text, type, hidden, position }: Mutation,
  object: TraceObject,
  path: string | null,
): string {
  const { before, after } = change;
  if (type) return ` by making ${code(type)} its class`;
  if (hidden) return " in a part that cannot be shown";
  const [slot] = insert;
  const lost = remove === 1 && slot === undefined && before.objects.get(object.id)?.slots?.[at];
  const ofItems = isCollection(object) && !isAttribute(slot ?? (lost || undefined));
  const whole = ofItems && after.objects.has(object.id) ? literal(after, object.id) : "…";
  if (!whole.includes("…")) return ` into ${code(whole)}`;
  if (object.type === "_lru_cache_wrapper" && !isAttribute(slot)) {
    const kept = insert.at(-1);
    return kept === undefined
      ? " by emptying its cache"
      : ` by keeping ${thing(change, slotValue(kept))} in its cache`;
  }
  if (slot !== undefined && insert.length === 1 && remove <= 1) {
    const place = path && slotPath(after, path, object, slot, at);
    if (place) return ` by setting ${code(place)} to ${thing(change, slotValue(slot))}`;
  }
  const place = lost && path && !ofItems && slotPath(before, path, object, lost, at);
  if (place) return ` by deleting ${code(place)}`;
  const growth = insert.length - remove;
  if (growth === 0 && text === "closed") return " by closing it";
  if (growth === 0 && text) return ` into ${code(clip(text, 40))}`;
  if (growth === 0) return position === undefined ? "" : ` by moving to position ${position}`;
  const parts = `${Math.abs(growth)} ${ofItems ? "item" : "attribute"}${Math.abs(growth) > 1 ? "s" : ""}`;
  return object.elided ? "" : ` by ${growth > 0 ? "adding" : "removing"} ${parts}`;
}

/** A display does not tell whether what went into a collection was there before. */
function gained(change: Change, { insert }: Mutation, object: TraceObject): string | null {
  const had = change.before.objects.get(object.id)?.slots?.map(slotValue) ?? [];
  const added = insert.map(slotValue);
  if (added.includes(object.id) && !had.includes(object.id)) return "it now holds itself";
  const isNews = (id: number) =>
    object.slots?.filter((slot) => slotValue(slot) === id).length !==
    had.filter((held) => held === id).length;
  const older = existing(change, added.filter(isNews));
  return older && `it now holds ${older}`;
}

/** A cell is a name that functions share, so to the learner a change of it is a rebinding. */
function cellRebinding(change: Change, { object, insert: [slot] }: Mutation): string | null {
  const [name] = [...change.after.objects.values()]
    .flatMap(({ shape, slots }) => (shape === "function" ? (slots ?? []) : []))
    .filter((each) => slotValue(each) === object)
    .flatMap((each) => labelOf(each) ?? []);
  const isTold = eventsOf(change, "bound", "rebound", "unbound").some((it) => it.name === name);
  if (isTold) return null;
  const which = name ? `the closure's ${code(name)}` : "a name in a closure";
  return slot === undefined
    ? `unbinds ${which}`
    : `rebinds ${which} to ${thing(change, slotValue(slot))}`;
}

function advance({ before }: Change, { id, text }: TraceObject, path: string): string | null {
  if (text === "exhausted" || text === "finished") return `exhausts ${code(path)}`;
  // The call, the resumption and the yield have clauses of their own.
  const isRunning = text === "running" || before.objects.get(id)?.text === "running";
  return isRunning ? null : `advances ${code(path)}`;
}

/** `zip` and its like advance by advancing their sources, which have no names. The first is told. */
function advanceThrough(change: Change, { object, seenBy }: Mutation): string | null {
  const { before } = change;
  const outer = seenBy.find((name) => {
    const bound = before.objects.get(findBinding(before, name) ?? 0);
    return bound?.shape === "iterator" && bound.slots?.length;
  });
  if (!outer) return null;
  const first = eventsOf(change, "mutated").find(
    (each) =>
      before.objects.get(each.object)?.shape === "iterator" &&
      each.seenBy.some(({ name }) => name === outer.name),
  );
  const isTold = eventsOf(change, "mutated").some(
    (each) => each.object === findBinding(before, outer),
  );
  return first?.object === object && !isTold ? `advances ${code(outer.name)}` : null;
}

/** What a mutation did and which names see it. Null for one that a reader need not hear of. */
export function mutation(change: Change, event: Mutation): string | null {
  const { before, after, step } = change;
  const object = findObject(change, event.object);
  if (!object) return null;
  if (object.array) return arrayMutation(change, object);
  const path = pathBefore(change, object.id);
  if (object.shape === "iterator" || object.shape === "generator")
    return path ? advance(change, object, path) : advanceThrough(change, event);
  if (object.shape === "cell") return cellRebinding(change, event);
  if (object.type === "ReferenceType") return path && `clears the weak reference ${code(path)}`;
  if (object.type === "memoryview") return path && `releases the memoryview ${code(path)}`;
  const bound = namesBoundTo(before, object.id);
  const kind = noun(before.objects.get(object.id) ?? object);
  const root = path && rootOf(path);
  const others = event.seenBy.filter(
    (name) => findBinding(after, name) !== object.id && name.name !== root,
  );
  let which = indefinite(kind);
  if (bound.length > 1) which = `the ${kind} that ${namesIn(before, bound, step.frame)} share`;
  else if (path) which = `the ${kind} ${bound.length > 0 ? "" : "at "}${code(path)}`;
  if (event.text === BEING_SORTED && object.shape === "sequence")
    return `starts to sort ${which} (Python makes it look empty until the sort ends)`;
  const outcome = result(change, event, object, path);
  const asides = [
    outcome.startsWith(" into") && gained(change, event, object),
    others.length > 0 && `${path ? "also " : ""}seen through ${namesIn(after, others, step.frame)}`,
  ].filter(Boolean);
  return `mutates ${which}${outcome}${asides.length > 0 ? ` (${asides.join("; ")})` : ""}`;
}
