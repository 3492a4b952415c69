import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { TopicId } from "./curriculum";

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
