export const MISCONCEPTION_IDS = [
  "assignment-copies",
  "call-copies",
  "return-copies",
  "container-copies",
  "names-linked",
  "parameter-linked",
  "container-tracks-name",
  "name-tracks-slot",
  "loop-variable-writes-back",
  "loop-over-snapshot",
  "augmented-always-rebinds",
  "plus-mutates",
  "immutables-mutate",
  "failed-statement-does-nothing",
  "tuple-freezes-contents",
  "shallow-is-deep",
  "copy-is-alias",
  "slice-target-is-copy",
  "del-destroys-object",
  "repeat-copies",
  "fresh-defaults",
  "mutator-returns-object",
  "mutator-returns-copy",
  "closure-captures-value",
  "one-scope",
  "class-attribute-per-instance",
  "is-means-equal",
  "generator-is-eager",
] as const;

export type MisconceptionId = (typeof MISCONCEPTION_IDS)[number];

export function isMisconceptionId(id: string): id is MisconceptionId {
  return (MISCONCEPTION_IDS as readonly string[]).includes(id);
}
