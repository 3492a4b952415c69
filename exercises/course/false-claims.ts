/** Things that learners have read elsewhere. A lesson's program names one with `refutes=ID`. */
export const FALSE_CLAIMS = {
  "numbers-are-copied":
    "Numbers and strings are copied on assignment and in calls, and lists are not.",
  "passes-by-reference": "Python passes by reference.",
  "append-copies": "`append` stores a copy.",
  "augmented-is-shorthand": "`x += y` is short for `x = x + y`.",
  "augmented-item-is-shorthand": "`a[i] += y` is short for `a[i] = a[i] + y`.",
  "slice-assignment-builds-nothing": "`x[:] = [comprehension]` builds no second list.",
  "del-slice-deletes-copy": "`del a[:]` deletes a copy.",
  "del-frees": "`del` frees the object.",
  "printing-a-cycle-crashes": "Printing a list that contains itself crashes.",
  "tuples-have-iadd": "Tuples have `__iadd__`.",
  "equal-ids": "Two equal `id` values prove that it was one object.",
};

export type FalseClaimId = keyof typeof FALSE_CLAIMS;

export function isFalseClaimId(id: string): id is FalseClaimId {
  return Object.hasOwn(FALSE_CLAIMS, id);
}
