import { type Frame, isTemporary, MODULE_FRAME, type State } from "@/engine/trace/state";
import type { ObjectId, Step } from "@/engine/trace/types";
import { DEFINITIONS, PITCH, rowsBox } from "./boxes";
import { entryFor, note, type Style } from "./cards";
import { linksFrom } from "./links";
import { namePort } from "./ports";
import type { Entry, FrameBox } from "./types";

const MOST_NAMES = 30;
const OUTER_FRAMES = 2;
const INNER_FRAMES = 4;

/** One row for all the names that were only defined or imported. */
function definitionsEntry(state: State, names: [string, ObjectId][]): Entry {
  const lines = names.map(([name, id]) => {
    const { shape, type } = state.objects.get(id) ?? {};
    return `${shape === "function" ? "function" : type === "module" ? "module" : "class"} ${name}`;
  });
  const text = names.length === 1 ? "1 definition" : `${names.length} definitions`;
  return { ...note(DEFINITIONS, text), whole: lines.join(", ") };
}

/** `touched` are the names that this step binds, which are never among those left out. */
function nameEntries(state: State, frame: Frame, style: Style, touched: Set<string>): Entry[] {
  const visible = [...frame.names].filter(([name]) => !style.hidden.has(name));
  const isDefinition = ([name, id]: [string, ObjectId]) =>
    frame.id === MODULE_FRAME && style.isDefinition(name, id);
  const definitions = visible.filter(isDefinition);
  const names = visible.filter((name) => !isDefinition(name));
  const half = names.length <= MOST_NAMES ? MOST_NAMES : MOST_NAMES / 2 - 1;
  const entries = names
    .filter(([name], index) => index < half || index >= names.length - half || touched.has(name))
    .map(([key, id]) => {
      const aside = isTemporary(key);
      return entryFor({ key, label: aside ? key.slice(1, -1) : key, aside }, id, state, style);
    });
  const left = names.length - entries.length;
  if (left > 0) entries.splice(half, 0, note("<more>", `${left} more`));
  // It stands where the first definition would, so that no row moves.
  if (definitions.length > 0)
    entries.splice(visible.findIndex(isDefinition), 0, definitionsEntry(state, definitions));
  return entries;
}

function frameBox(state: State, frame: Frame, y: number, style: Style, step: Step): FrameBox {
  const touched = new Set(
    step.events.flatMap((event) =>
      "frame" in event && event.frame === frame.id && "name" in event ? event.name : [],
    ),
  );
  const title = frame.id === MODULE_FRAME ? "globals" : `${frame.name}()`;
  const box = rowsBox(title, nameEntries(state, frame, style, touched), style.room, true);
  const links = linksFrom(box, null, y, (name) => namePort({ frame: frame.id, name }));
  return Object.assign(box, { id: frame.id, x: 0, y, links });
}

/**
 * The frames from the top down, each as narrow as it can be. Deep recursion is cut in the middle.
 * `unchanged` are boxes of the step before that are still true, if they need not move.
 */
export function frameBoxes(
  state: State,
  style: Style,
  step: Step,
  unchanged: FrameBox[],
): FrameBox[] {
  const { frames } = state;
  const left = frames.length - OUTER_FRAMES - INNER_FRAMES;
  const shown =
    left < 2 ? frames : [...frames.slice(0, OUTER_FRAMES), null, ...frames.slice(-INNER_FRAMES)];
  let y = 0;
  return shown.map((frame) => {
    const box = frame
      ? (unchanged.find((old) => old.id === frame.id && old.y === y) ??
        frameBox(state, frame, y, style, step))
      : { ...rowsBox(`${left} more calls`, [], style.room), id: null, x: 0, y, links: [] };
    y += box.height + PITCH;
    return box;
  });
}
