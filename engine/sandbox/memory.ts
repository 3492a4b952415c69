const PAGE_BYTES = 65_536;
const ZEROS = Buffer.alloc(4 * PAGE_BYTES);

/** The interpreter's whole world. Growing it detaches the views, so nobody keeps one. */
export class Memory {
  bytes = Buffer.alloc(0);
  words = new Uint32Array();
  view = new DataView(new ArrayBuffer(0));
  private wasm: WebAssembly.Memory | null = null;

  attach(wasm: WebAssembly.Memory): void {
    this.wasm = wasm;
    this.bytes = Buffer.from(wasm.buffer);
    this.words = new Uint32Array(wasm.buffer);
    this.view = new DataView(wasm.buffer);
  }

  growTo(bytes: number): void {
    const pages = Math.ceil((bytes - this.bytes.length) / PAGE_BYTES);
    if (!this.wasm || pages <= 0) return;
    this.wasm.grow(pages);
    this.attach(this.wasm);
  }

  /** Most of it is zero already. Reading that is quicker than writing, and takes no real memory. */
  clear(start: number, end = this.bytes.length): void {
    for (let at = start; at < end; at += ZEROS.length) {
      const stop = Math.min(end, at + ZEROS.length);
      if (ZEROS.compare(this.bytes, at, stop, 0, stop - at) !== 0) this.bytes.fill(0, at, stop);
    }
  }

  word(address: number): number {
    return this.view.getUint32(address, true);
  }

  setWord(address: number, value: number): void {
    this.view.setUint32(address, value, true);
  }

  setLong(address: number, value: number | bigint): void {
    this.view.setBigInt64(address, BigInt(value), true);
  }

  cString(address: number): string {
    return this.bytes.toString("utf8", address, this.bytes.indexOf(0, address));
  }
}
