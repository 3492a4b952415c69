/** Whether a path inside a folder or a zip is an exercise, and no README or hidden file. */
export function isExerciseFile(path: string): boolean {
  const isAside = /(^|[\\/])(\.|(__MACOSX|node_modules)[\\/]|readme\.\w+$)/i.test(path);
  return /\.(md|markdown)$/i.test(path) && !isAside;
}
