import { eachState, type State } from "@/engine/trace/state";
import type { ObjectId, Step, Trace, TraceObject } from "@/engine/trace/types";
import { roomFor } from "./boxes";
import { cardOf, type Style } from "./cards";
import { frameBoxes } from "./frames";
import { lingering, type LingeringStep } from "./lingering";
import { linkFrom } from "./links";
import { namePort, slotPort } from "./ports";
import { unreachableObjects } from "./unreachable";
import type { Card, LayoutOptions, Link, Scene } from "./types";

const MOST_CARDS = 30;
/** A scene depends on the one before, so a few steps laid out alone need this run-up. */
const RUN_UP = 100;

export const EMPTY_SCENE: Scene = { frames: [], cards: new Map(), links: [], omitted: 0 };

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
    return (
      isBare && (shape === "function" || (shape === "opaque" && /^module$|_descriptor$/.test(type)))
    );
  };
  return { room: roomFor(width), isInline };
}

/** Where the cells that this step points elsewhere used to point. Cells that an insertion shifts do not count. */
function formerLinks({ events }: Step, last: Scene, { frames, cards }: Scene): Link[] {
  return events.flatMap((event) => {
    const isName = event.event === "rebound";
    if (!isName && !(event.event === "mutated" && event.remove === 1 && event.insert.length === 1))
      return [];
    const port = isName ? namePort(event) : slotPort(event.object, event.at);
    const was = last.links.find((link) => link.port === port && !link.former);
    if (!was) return [];
    const frame = isName ? frames.find(({ id }) => id === event.frame) : undefined;
    const box = isName ? frame : cards.get(event.object);
    const cell = box?.cells.find(({ key }) => key === (isName ? event.name : String(event.at)));
    if (!cell || box?.form !== "rows" || cell.value === was.target) return [];
    return linkFrom(cell, port, was.holder, frame?.y ?? 0, was.target);
  });
}

/** Boxes that the step leaves alone are taken over from the last scene, which keeps long traces quick. */
function sceneOf(state: State, step: LingeringStep, last: Scene, style: Style): Scene {
  const { events } = step;
  const untouched = last.frames.filter(
    ({ id }) => !events.some((event) => "frame" in event && event.frame === id),
  );
  const scene: Scene = {
    frames: frameBoxes(state, style, untouched),
    cards: new Map(),
    links: [],
    omitted: 0,
  };
  const mutated = events.flatMap((event) => (event.event === "mutated" ? event.object : []));
  // An instance's card depends on its class too.
  const changesClass = mutated.some((id) => state.objects.get(id)?.shape === "class");
  const queue: Card[] = [];
  const show = (id: ObjectId): boolean => {
    if (scene.cards.has(id)) return true;
    const object = state.objects.get(id);
    if (!object || scene.cards.size === MOST_CARDS) return false;
    const old = last.cards.get(id);
    const card = old && !mutated.includes(id) && !changesClass ? old : cardOf(state, object, style);
    scene.cards.set(id, card);
    queue.push(card);
    return true;
  };
  const connect = (link: Link) => {
    if (show(link.target)) scene.links.push(link);
    else if (!link.former) scene.omitted++;
  };
  const followSlots = () => {
    for (const card of queue) card.links.forEach(connect);
    queue.length = 0;
  };

  for (const frame of scene.frames) frame.links.forEach(connect);
  followSlots();
  formerLinks(step, last, scene).forEach(connect);
  followSlots();
  const lost: TraceObject[] = [];
  for (const id of last.cards.keys()) {
    const object = scene.cards.has(id) ? undefined : state.objects.get(id);
    if (object) lost.push(object);
  }
  if (scene.cards.size < MOST_CARDS)
    for (const { id } of unreachableObjects(state, step.leaving, lost)) show(id);
  followSlots();
  return scene;
}

/** What to draw at each step from `first` to `last`. */
export function scenesOf(
  trace: Trace,
  options: LayoutOptions,
  first: number,
  last: number,
): Scene[] {
  const style = styleFor(trace, options);
  const shown = lingering(trace);
  const scenes: Scene[] = [];
  let scene = EMPTY_SCENE;
  for (const [state, index] of eachState(shown)) {
    if (index > last) break;
    const step = shown.steps[index];
    if (index < first - RUN_UP || !step) continue;
    scene = sceneOf(state, step, scene, style);
    if (index >= first) scenes.push(scene);
  }
  return scenes;
}
