import { eachState, heldBy, type State } from "@/engine/trace/state";
import type { ObjectId, Step, Trace, TraceObject } from "@/engine/trace/types";
import { PADDING, roomFor } from "./boxes";
import { cardOf, type Style } from "./cards";
import { frameBoxes } from "./frames";
import { lingering } from "./lingering";
import { namePort, slotPort } from "./ports";
import type { Card, Cell, LayoutOptions, Link, Scene } from "./types";

const MOST_CARDS = 40;
/** Finding what no name reaches takes a walk over every object, too slow for each step of a big heap. */
const SMALL_HEAP = 400;
const MOST_GARBAGE = 8;
/** A scene depends on the one before, so a few steps laid out alone need this run-up. */
const RUN_UP = 100;

/** A function that holds nothing, a module or a built-in is a word in a cell: a card would add only clutter. */
function styleFor(trace: Trace, { atoms, width }: LayoutOptions): Style {
  const mutated = new Set(
    trace.steps.flatMap(({ events }) =>
      events.flatMap((event) => (event.event === "mutated" ? event.object : [])),
    ),
  );
  const isInline = ({ id, shape, type, slots = [] }: TraceObject) => {
    if (shape === "atom") return !atoms;
    const isBare = slots.length === 0 && !mutated.has(id);
    return isBare && (shape === "function" || (shape === "opaque" && type === "module"));
  };
  return { room: roomFor(width), isInline };
}

function reachable(state: State): Set<ObjectId> {
  const reached = new Set(state.frames.flatMap(({ names }) => [...names.values()]));
  for (const id of reached) {
    const object = state.objects.get(id);
    if (object) heldBy(object).forEach((held) => reached.add(held));
    if (object?.instanceOf !== undefined) reached.add(object.instanceOf);
  }
  return reached;
}

/** Constants and classes outlive their names for reasons that are CPython's own business. */
function showsAsGarbage({ shape, type }: TraceObject): boolean {
  return (
    !["atom", "class", "function", "opaque"].includes(shape) &&
    type !== "tuple" &&
    type !== "frozenset"
  );
}

/** Of the objects just lost from view, those being freed and those alive though no name reaches them. */
function strays(state: State, { events }: Step, lost: TraceObject[]): TraceObject[] {
  if (lost.length === 0) return [];
  const freed = new Set(events.flatMap((event) => (event.event === "freed" ? event.object : [])));
  const kept = lost.filter((object) => !freed.has(object.id) && showsAsGarbage(object));
  const reached = kept.length > 0 && state.objects.size <= SMALL_HEAP ? reachable(state) : null;
  const garbage = reached ? kept.filter(({ id }) => !reached.has(id)) : [];
  return [...lost.filter(({ id }) => freed.has(id)), ...garbage.slice(0, MOST_GARBAGE)];
}

/** The cells that this step points elsewhere, as opposed to those that an insertion shifts along. */
function redirectedPorts({ events }: Step): Set<string> {
  return new Set(
    events.flatMap((event) => {
      if (event.event === "rebound") return namePort(event);
      const replaces = event.event === "mutated" && event.remove === 1 && event.insert.length === 1;
      return replaces ? slotPort(event.object, event.at) : [];
    }),
  );
}

function sceneOf(
  state: State,
  step: Step,
  last: Scene | undefined,
  style: Style,
  card: (object: TraceObject) => Card,
): Scene {
  const frames = frameBoxes(state, style);
  const cards = new Map<ObjectId, Card>();
  const omitted = new Set<ObjectId>();
  const links: Link[] = [];
  const redirected = redirectedPorts(step);
  const show = (id: ObjectId): boolean => {
    const object = state.objects.get(id);
    if (!object || style.isInline(object)) return false;
    if (cards.has(id)) return true;
    if (cards.size < MOST_CARDS) cards.set(id, card(object));
    else omitted.add(id);
    return cards.has(id);
  };
  const connect = (port: string, holder: ObjectId | null, cell: Cell, top: number) => {
    const inset = PADDING + (cell.text === null ? cell.height / 2 : 0);
    const from = { port, holder, inset, y: top + cell.y + cell.height / 2 };
    if (cell.text === null && cell.value !== null && show(cell.value)) {
      links.push({ ...from, target: cell.value, former: false });
    }
    const was =
      redirected.has(port) && last?.links.find((link) => link.port === port && !link.former);
    if (was && was.target !== cell.value && show(was.target)) {
      links.push({ ...from, target: was.target, former: true });
    }
  };

  for (const { id, cells, y } of frames) {
    for (const cell of cells) connect(namePort({ frame: id ?? 0, name: cell.key }), null, cell, y);
  }
  const followed = new Set<ObjectId>();
  const followSlots = () => {
    // A map's iterator also visits what is added meanwhile, which makes this a breadth-first walk.
    for (const [id, { form, cells }] of cards) {
      if (form === "strip" || followed.has(id)) continue;
      followed.add(id);
      for (const cell of cells) connect(slotPort(id, cell.key), id, cell, 0);
    }
  };
  followSlots();
  const lost = [...(last?.cards.keys() ?? [])].flatMap((id) =>
    cards.has(id) ? [] : (state.objects.get(id) ?? []),
  );
  for (const { id } of strays(state, step, lost)) show(id);
  followSlots();
  return { frames, cards, links, omitted: omitted.size };
}

/** What to draw at each step from `first` to `last`. */
export function scenesOf(
  trace: Trace,
  options: LayoutOptions,
  first: number,
  last: number,
): Scene[] {
  const style = styleFor(trace, options);
  const known = new WeakMap<TraceObject, Card>();
  const scenes: Scene[] = [];
  let scene: Scene | undefined;
  for (const [state, index] of eachState(lingering(trace))) {
    const step = trace.steps[index];
    if (index > last || !step) break;
    if (index < first - RUN_UP) continue;
    scene = sceneOf(state, step, scene, style, (object) => {
      const card = known.get(object) ?? cardOf(state, object, style);
      // An instance's card also depends on its class, which may change without it.
      if (object.instanceOf === undefined) known.set(object, card);
      return card;
    });
    if (index >= first) scenes.push(scene);
  }
  return scenes;
}
