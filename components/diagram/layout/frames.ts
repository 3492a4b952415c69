import { type Frame, MODULE_FRAME, type State } from "@/engine/trace/state";
import { rowsBox } from "./boxes";
import { entryFor, note, type Style } from "./cards";
import { isResult } from "./lingering";
import { linksFrom } from "./links";
import { namePort } from "./ports";
import type { Entry, FrameBox } from "./types";

const FRAME_GAP = 10;
const MOST_NAMES = 30;
const OUTER_FRAMES = 2;
const INNER_FRAMES = 4;

function nameEntries(state: State, frame: Frame, style: Style): Entry[] {
  const names = [...frame.names];
  const entry = ([key, id]: (typeof names)[number]): Entry => {
    const aside = isResult(key);
    return entryFor({ key, label: aside ? key.slice(1, -1) : key, aside }, id, state, style);
  };
  if (names.length <= MOST_NAMES) return names.map(entry);
  const half = MOST_NAMES / 2 - 1;
  return [
    ...names.slice(0, half).map(entry),
    note("<more>", `${names.length - 2 * half} more`),
    ...names.slice(-half).map(entry),
  ];
}

function frameBox(state: State, frame: Frame, y: number, style: Style): FrameBox {
  const title = frame.id === MODULE_FRAME ? "globals" : `${frame.name}()`;
  const box = rowsBox(title, nameEntries(state, frame, style), style.room, true);
  const links = linksFrom(box, null, y, (name) => namePort({ frame: frame.id, name }));
  return Object.assign(box, { id: frame.id, x: 0, y, links });
}

/**
 * The frames from the top down, each as narrow as it can be. Deep recursion is cut in the middle.
 * `unchanged` are boxes of the step before that are still true, if they need not move.
 */
export function frameBoxes(state: State, style: Style, unchanged: FrameBox[]): FrameBox[] {
  const { frames } = state;
  const left = frames.length - OUTER_FRAMES - INNER_FRAMES;
  const shown =
    left < 2 ? frames : [...frames.slice(0, OUTER_FRAMES), null, ...frames.slice(-INNER_FRAMES)];
  let y = 0;
  return shown.map((frame) => {
    const box = frame
      ? (unchanged.find((old) => old.id === frame.id && old.y === y) ??
        frameBox(state, frame, y, style))
      : { ...rowsBox(`${left} more calls`, [], style.room), id: null, x: 0, y, links: [] };
    y += box.height + FRAME_GAP;
    return box;
  });
}
