import {
  FRAME,
  GENERATOR,
  GENERATOR_STATE,
  ITERATOR,
  RANGE_ITERATOR,
  TABLE_ITERATOR,
} from "../layout";
import { iterated } from "./arrays";
import { ITERATOR_PARAMETER, localsOf, readCode } from "./code";
import {
  type Description,
  forEachType,
  labelled,
  type Named,
  type Readers,
  type Subject,
} from "./description";

const EXHAUSTED: Description = { shape: "iterator", text: "exhausted", values: [] };

function overSequence({ heap, object }: Subject): Description {
  const position = heap.signed(object + ITERATOR.index);
  const source = heap.word(object + ITERATOR.sequence);
  if (!source || position < 0) return EXHAUSTED;
  return {
    shape: "iterator",
    text: `at index ${position}`,
    position,
    ...labelled([["source", iterated(heap, source)]]),
  };
}

function overTable(remainingAt: number): Readers[string] {
  return ({ heap, object }) => {
    const source = heap.word(object + TABLE_ITERATOR.source);
    if (!source) return EXHAUSTED;
    const text = `${heap.signed(object + remainingAt)} left`;
    return { shape: "iterator", text, ...labelled([["source", source]]) };
  };
}

function readGenerator({ heap, object, room }: Subject): Description {
  const state = (heap.byte(object + GENERATOR.state) << 24) >> 24;
  if (state > GENERATOR_STATE.running) return { shape: "generator", text: "finished", values: [] };
  const frame = object + GENERATOR.frame;
  const code = readCode(heap, heap.reference(frame + FRAME.code));
  const running = state === GENERATOR_STATE.running;
  // The other variables of a running generator are in its frame, and would be shown twice.
  const named = (code.inProgram ? localsOf(heap, frame, code) : []).map(([name, value]): Named =>
    name === ITERATOR_PARAMETER ? ["source", value] : [name, running ? 0 : value],
  );
  const waiting = state === GENERATOR_STATE.created ? "not started" : "suspended";
  return { shape: "generator", text: running ? "running" : waiting, ...labelled(named, room) };
}

export const ITERATOR_READERS: Readers = {
  ...forEachType(
    `list_iterator list_reverseiterator tuple_iterator str_iterator str_ascii_iterator
     bytes_iterator bytearray_iterator reversed iterator`,
    overSequence,
  ),
  ...forEachType(
    `dict_keyiterator dict_valueiterator dict_itemiterator
     dict_reversekeyiterator dict_reversevalueiterator dict_reverseitemiterator`,
    overTable(TABLE_ITERATOR.dictRemaining),
  ),
  set_iterator: overTable(TABLE_ITERATOR.setRemaining),
  ...forEachType("generator coroutine async_generator", readGenerator),

  range_iterator({ heap, object }) {
    const left = heap.signed(object + RANGE_ITERATOR.remaining);
    if (left <= 0) return EXHAUSTED;
    const text = `${left} left, from ${heap.signed(object + RANGE_ITERATOR.next)}`;
    return { shape: "iterator", text, values: [] };
  },
};
