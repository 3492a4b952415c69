import { type Frame, MODULE_FRAME, type State } from "@/engine/trace/state";
import { rowsBox } from "./boxes";
import { note, shownValue, type Style } from "./cards";
import { isResult } from "./lingering";
import type { Entry, FrameBox } from "./types";

const FRAME_GAP = 10;
const MOST_NAMES = 30;
const OUTER_FRAMES = 2;
const INNER_FRAMES = 4;

function nameEntries(state: State, frame: Frame, style: Style): Entry[] {
  const names = [...frame.names];
  const entry = ([name, id]: (typeof names)[number]): Entry => ({
    key: name,
    label: name.replace(/^<(.*)>$/, "$1"),
    aside: isResult(name),
    ...shownValue(state, id, style),
  });
  if (names.length <= MOST_NAMES) return names.map(entry);
  const half = MOST_NAMES / 2 - 1;
  return [
    ...names.slice(0, half).map(entry),
    note("<more>", `${names.length - 2 * half} more`),
    ...names.slice(-half).map(entry),
  ];
}

/** The frames from the top down, each as narrow as it can be. Deep recursion is cut in the middle. */
export function frameBoxes(state: State, style: Style): FrameBox[] {
  const { frames } = state;
  const box = (frame: Frame) => {
    const title = frame.id === MODULE_FRAME ? "globals" : `${frame.name}()`;
    return { id: frame.id, ...rowsBox(title, nameEntries(state, frame, style), style.room, true) };
  };
  const left = frames.length - OUTER_FRAMES - INNER_FRAMES;
  const boxes =
    left < 2
      ? frames.map(box)
      : [
          ...frames.slice(0, OUTER_FRAMES).map(box),
          { id: null, ...rowsBox(`${left} more calls`, [], style.room) },
          ...frames.slice(-INNER_FRAMES).map(box),
        ];
  let bottom = -FRAME_GAP;
  return boxes.map((frame) => {
    const y = bottom + FRAME_GAP;
    bottom = y + frame.height;
    return { ...frame, x: 0, y };
  });
}
