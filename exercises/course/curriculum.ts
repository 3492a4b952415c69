import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";

/** The topics, in teaching order. Their ids are public. */
export const TOPIC_IDS = [
  "names",
  "mutation",
  "containers",
  "methods",
  "slices",
  "copies",
  "augmented",
  "loops",
  "calls",
  "scope",
  "objects",
  "immutables",
  "cycles",
  "lifetime",
  "laziness",
] as const;

export type TopicId = (typeof TOPIC_IDS)[number];

/** What a learner can predict after each topic. An exercise lists these ids under `covers`. */
export const BEHAVIOURS: Record<TopicId, readonly string[]> = {
  names: ["bind-shares", "rebind-one", "chain-assign", "unpack-shares", "is-vs-eq"],
  mutation: ["whole-slice-assign", "slot-rebind", "slot-refill", "index-loop"],
  containers: ["holds-objects", "same-twice", "reused-buffer", "repeat-shares"],
  methods: ["returns-none", "returns-new", "mutates-and-returns", "side-effect-comprehension"],
  slices: ["slice-new", "step-assign", "del-name", "del-slice", "del-keeps-object"],
  copies: ["shallow", "one-level", "deep"],
  augmented: ["iadd-vs-add", "iadd-immutable", "iadd-iterable", "iadd-in-tuple", "iadd-protocol"],
  loops: [
    "loop-var-rebind",
    "loop-var-mutate",
    "remove-while-looping",
    "dict-resize",
    "iterator-state",
  ],
  calls: ["arg-mutate", "arg-rebind", "return-shares", "mutable-default", "defensive-copy"],
  scope: ["global-mutate", "unbound-local", "global-nonlocal", "late-binding"],
  objects: ["attr-shares", "class-attr", "self-rebind", "item-protocol"],
  immutables: ["tuple-holds-mutable", "hashable-keys", "interning"],
  cycles: ["self-reference", "indirect-cycle", "cycle-in-use"],
  lifetime: ["last-reference", "kept-alive", "cycle-gc", "id-reuse"],
  laziness: ["lazy-sees-mutation", "exhausted", "views"],
};

/** The topic whose lesson treats each misconception. */
export const MISCONCEPTION_TOPICS: Record<MisconceptionId, TopicId> = {
  "assignment-copies": "names",
  "names-linked": "names",
  "is-means-equal": "names",
  "name-tracks-slot": "mutation",
  "slice-target-is-copy": "mutation",
  "container-copies": "containers",
  "container-tracks-name": "containers",
  "repeat-copies": "containers",
  "mutator-returns-object": "methods",
  "mutator-returns-copy": "methods",
  "copy-is-alias": "slices",
  "del-destroys-object": "slices",
  "shallow-is-deep": "copies",
  "augmented-always-rebinds": "augmented",
  "plus-mutates": "augmented",
  "immutables-mutate": "augmented",
  "failed-statement-does-nothing": "augmented",
  "loop-variable-writes-back": "loops",
  "loop-over-snapshot": "loops",
  "call-copies": "calls",
  "return-copies": "calls",
  "parameter-linked": "calls",
  "fresh-defaults": "calls",
  "closure-captures-value": "scope",
  "one-scope": "scope",
  "class-attribute-per-instance": "objects",
  "tuple-freezes-contents": "immutables",
  "generator-is-eager": "laziness",
};

export function isTopicId(id: string): id is TopicId {
  return TOPIC_IDS.some((topic) => topic === id);
}
