/** What building leaves for the workers. It travels and is cached as one run of bytes. */
export interface Image {
  /** The interpreter's memory, which is copied in before every job. */
  memory: Uint8Array;
  /** The bytecode of `numpy`, which only a program that imports it reads. */
  numpy: Uint8Array;
}

const LENGTH_BYTES = 4;

export function packImage({ memory, numpy }: Image): Uint8Array {
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(memory.length);
  return Buffer.concat([memory, numpy, length]);
}

export function unpackImage(packed: Uint8Array): Image {
  const end = packed.length - LENGTH_BYTES;
  const length = Buffer.from(packed.subarray(end)).readUInt32LE();
  return { memory: packed.subarray(0, length), numpy: packed.subarray(length, end) };
}
