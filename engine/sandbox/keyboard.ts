import type { Output } from "./output";

const NEWLINE = 10;

/** Standard input as a terminal gives it: a line at each read, which then shows in the output. */
export function keyboard(lines: string, output: Output): (buffer: Uint8Array) => number {
  let unread = Buffer.from(lines === "" || lines.endsWith("\n") ? lines : `${lines}\n`);
  return (buffer) => {
    const typed = unread.subarray(0, Math.min(unread.indexOf(NEWLINE) + 1, buffer.length));
    unread = unread.subarray(typed.length);
    buffer.set(typed);
    if (typed.length > 0) output.echo(typed);
    return typed.length;
  };
}
