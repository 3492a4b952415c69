import { LIMITS } from "../limits";
import { Stop } from "./stop";

/** Standard output, kept outside the interpreter, where a program cannot take any of it back. */
export class Output {
  text = "";
  /** Where in `text` each echo of typed input starts and ends. */
  readonly echoes: [start: number, end: number][] = [];
  private bytes = 0;
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  write(chunk: Uint8Array): void {
    const room = LIMITS.outputBytes - this.bytes;
    this.text += this.decoder.decode(chunk.subarray(0, room), { stream: true });
    this.bytes += chunk.length;
    if (chunk.length > room) throw new Stop("output");
  }

  echo(typed: Uint8Array): void {
    const start = this.text.length;
    this.write(typed);
    this.echoes.push([start, this.text.length]);
  }
}
