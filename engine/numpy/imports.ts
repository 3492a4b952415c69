/** Whether a program has an import of NumPy, and so runs on Namesake's subset of it. */
export function importsNumpy(source: string): boolean {
  return /(?:^|[;:]|>>>)[ \t]*(?:from\s+numpy\b|import\s+(?:[\w.]+(?:\s+as\s+\w+)?\s*,\s*)*numpy\b)/m.test(
    source,
  );
}

/** Shown wherever such a program is. */
export const SUBSET_NOTE =
  "This runs on Namesake's own subset of NumPy, checked against NumPy 2.4. Its random numbers are not NumPy's.";
