const PAGE_BYTES = 65_536;
const decoder = new TextDecoder();

/** The interpreter's whole world. Growing it detaches the views, so nobody keeps one. */
export class Memory {
  bytes = new Uint8Array();
  words = new Uint32Array();
  view = new DataView(new ArrayBuffer(0));
  private wasm: WebAssembly.Memory | null = null;

  attach(wasm: WebAssembly.Memory): void {
    this.wasm = wasm;
    this.bytes = new Uint8Array(wasm.buffer);
    this.words = new Uint32Array(wasm.buffer);
    this.view = new DataView(wasm.buffer);
  }

  growTo(bytes: number): void {
    const pages = Math.ceil((bytes - this.bytes.length) / PAGE_BYTES);
    if (!this.wasm || pages <= 0) return;
    this.wasm.grow(pages);
    this.attach(this.wasm);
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
    return decoder.decode(this.bytes.subarray(address, this.bytes.indexOf(0, address)));
  }
}
