import { eachState, type State } from "@/engine/trace/state";
import type { ObjectId, Step, Trace, TraceObject } from "@/engine/trace/types";
import { roomFor } from "./boxes";
import { cardOf, type Style } from "./cards";
import { changeFinder, type Changes, slotsToChange, waysTo } from "./changes";
import { clutterOf } from "./clutter";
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

/**
 * Boxes that the step leaves alone are taken over from the last scene, which keeps long traces quick.
 * `revealed` are objects that must be drawn, each with the slots that it must show.
 */
function sceneOf(
  state: State,
  step: LingeringStep,
  last: Scene,
  style: Style,
  changes: Changes,
  revealed: Map<ObjectId, number[]>,
): Scene {
  const untouched = last.frames.filter(
    ({ id }) => !step.events.some((event) => "frame" in event && event.frame === id),
  );
  const scene: Scene = {
    frames: frameBoxes(state, style, step, untouched),
    cards: new Map(),
    links: [],
    omitted: 0,
  };
  // An instance's card depends on its class too, and a function's on its cells.
  const changesAll = [...changes.keys()].some(
    (id) => state.objects.get(id)?.shape === "class" || style.isPlainCell(id),
  );
  const cardFor = (object: TraceObject): Card => {
    const { id } = object;
    const old = last.cards.get(id);
    if (old && !changes.has(id) && !revealed.has(id) && !changesAll) return old;
    const changed = changes.get(id);
    const needed = [...(revealed.get(id) ?? []), ...(changed ?? []), ...style.slotsToChange(id)];
    return Object.assign(cardOf(state, object, style, needed), { changed });
  };
  const queue: Card[] = [];
  const show = (id: ObjectId): boolean => {
    if (scene.cards.has(id)) return true;
    const object = state.objects.get(id);
    if (!object || (scene.cards.size >= MOST_CARDS && !revealed.has(id))) return false;
    const card = cardFor(object);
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
    if (object && !style.isPlainCell(id)) lost.push(object);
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
  const style: Style = {
    ...clutterOf(trace, options),
    room: roomFor(options.width),
    hidden: options.hidden ?? new Set(),
    slotsToChange: slotsToChange(trace),
  };
  const shown = lingering(trace);
  const changesIn = changeFinder();
  const scenes: Scene[] = [];
  let scene = EMPTY_SCENE;
  for (const [state, index] of eachState(shown)) {
    const step = shown.steps[index];
    if (index > last || !step) break;
    const changes = changesIn(step, state);
    if (index < first - RUN_UP) continue;
    const before = scene;
    scene = sceneOf(state, step, before, style, changes, new Map());
    const { cards, frames } = scene;
    const unseen = [...changes.keys()].filter((id) => !cards.has(id) && !style.isPlainCell(id));
    const ways = waysTo(
      state,
      frames.flatMap(({ links }) => links.map(({ target }) => target)),
      unseen,
    );
    if (ways.size > 0) scene = sceneOf(state, step, before, style, changes, ways);
    if (index >= first) scenes.push(scene);
  }
  return scenes;
}
