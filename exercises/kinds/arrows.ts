import { z } from "zod";
import { AnswerError, ExerciseError } from "../errors";
import { withoutStrings } from "../format/python-text";
import type { Graph, GraphObject } from "./forms";
import { describeGraph, describeShape, isConnected, shapeOf } from "./graph";
import { graphInWords } from "./graph-in-words";
import { allOrNothing, slip, type Keyed, type Kind, type BelievedKey } from "./kind";
import { markSchema, planInPython, recordsIn, withoutMarks } from "./scaffold";
import { typedText } from "./typed-text";

const MOST_NAMES = 10;
const MOST_OBJECTS = 12;
const MOST_SLOTS = 10;
const MOST_DECOYS = 4;

const arrow = z.int().nonnegative().nullable();
const slotSchema = z.object({ label: typedText, text: typedText.nullable(), to: arrow });
const graphSchema = z.object({
  names: z.array(z.object({ name: typedText, to: arrow })).max(200),
  objects: z
    .array(
      z.object({
        type: typedText,
        atom: z.boolean(),
        text: typedText.nullable(),
        slots: z.array(slotSchema),
      }),
    )
    .max(200),
});

const graphText = (graph: Graph): string => describeGraph(graph, graph.names).join("\n");
const namesOf = ({ names }: Graph) => names.map(({ name }) => name);

/** Python's own shapes, and a few more that let the likeliest misconceptions be drawn. */
function offer({ key, outcomes }: Keyed<number, Graph>): {
  shapes: Map<string, GraphObject>;
  drawable: BelievedKey<Graph>[];
} {
  const shapesIn = ({ objects }: Graph) =>
    objects.map((each) => [describeShape(each), shapeOf(each)] as const);
  let shapes = new Map(shapesIn(key));
  const most = shapes.size + MOST_DECOYS;
  const drawable = outcomes.filter((outcome) => {
    const more = new Map([...shapes, ...shapesIn(outcome.key)]);
    // What only a rare reading would draw, such as an instance with no attributes, just puzzles.
    const isRare = outcome.hypotheses.every(({ beliefs }) => beliefs.some(({ rare }) => rare));
    const fits = more.size <= (isRare ? shapes.size : most) && isConnected(outcome.key);
    if (!fits || namesOf(outcome.key).join() !== namesOf(key).join()) return false;
    shapes = more;
    return true;
  });
  return { shapes, drawable };
}

export const arrows: Kind<"arrows", number, Graph> = {
  asks: "do",
  goal: "every marked line",
  recognises: (code) => /#\s*arrows\s*$/im.test(withoutStrings(code)),
  answerSchema: graphSchema,
  async plan(engine, { code, lines }, job) {
    const call = { entry: "kinds.arrows.plan", args: code, firstLine: lines.code, job };
    const [mark, second] = await planInPython(engine, call, z.array(markSchema));
    if (!mark || second) {
      const message = 'Exactly one line must end with the comment "# arrows".';
      throw new ExerciseError({ line: lines.code + (second?.line ?? 1) - 1, message });
    }
    const script = withoutMarks(code, [mark]);
    return {
      script,
      source: code,
      scaffold: { entry: "kinds.arrows.rewrite", args: null },
      layout: mark.line,
    };
  },
  read: ({ stdout }) =>
    graphSchema.safeParse(recordsIn(stdout).find(({ graph }) => graph)?.graph).data ?? null,
  answerable: (keyed) => offer(keyed).drawable,
  question: (keyed) => ({
    kind: "arrows",
    code: keyed.script,
    line: keyed.layout,
    names: namesOf(keyed.key),
    // The objects are sorted, because their original order would give the answer away.
    shapes: [...offer(keyed).shapes].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, shape]) => shape),
  }),
  answerOf: (key) => key,
  mark(answer, { key }) {
    if (JSON.stringify(namesOf(answer)) !== JSON.stringify(namesOf(key))) {
      throw new AnswerError("These are not the names of this exercise. Load the page again.");
    }
    if (!isConnected(answer))
      return slip("Give an arrow to every name, and to every slot that they lead to.");
    const [given, expected] = [describeGraph(answer, answer.names), describeGraph(key, key.names)];
    const agree = (...picked: number[]) => {
      const shape = (graph: Graph) =>
        describeGraph(
          graph,
          graph.names.filter((_, at) => picked.includes(at)),
        ).join();
      return shape(answer) === shape(key);
    };
    // A name is right if what it reaches is, and so is what it shares with each sound name before it.
    return allOrNothing(
      key.names.map(({ name }, index) => ({
        label: name,
        right:
          agree(index) &&
          key.names.slice(0, index).every((_, other) => !agree(other) || agree(other, index)),
        given: given[index]?.slice(`${name} → `.length) ?? "",
        expected: expected[index]?.slice(`${name} → `.length) ?? "",
      })),
    );
  },
  agreement: (answer, keys) => keys.map((key) => graphText(key) === graphText(answer)),
  answerText: graphText,
  answerInWords: graphInWords,
  faults({ key: { names, objects }, layout }, { variant }) {
    const line = variant.lines.code + layout - 1;
    if (names.length === 0)
      return [{ line, message: "After this line there is no name to connect." }];
    const isTooMuch =
      names.length > MOST_NAMES ||
      objects.length > MOST_OBJECTS ||
      objects.some(({ slots }) => slots.length > MOST_SLOTS);
    const message = `Too much to draw: the limit is ${MOST_NAMES} names and ${MOST_OBJECTS} objects of ${MOST_SLOTS} slots.`;
    return isTooMuch ? [{ line, message }] : [];
  },
};
