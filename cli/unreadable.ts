const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** Says why a file that was named on the command line could not be read. */
export function cannotRead(file: string, { code = "", message }: NodeJS.ErrnoException): string {
  return `Cannot read ${file}: ${CAUSES[code] ?? message.replace(/\.$/, "")}.`;
}
