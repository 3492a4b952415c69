// fflate believes the sizes that an archive declares, and goes on inflating past them. Entries may
// also share their bytes. So this reads the directory itself, and has zlib stop at a limit.
import { isUtf8 } from "node:buffer";
import { inflateRawSync } from "node:zlib";

export class ArchiveTooLarge extends Error {}

interface Entry {
  name: string;
  method: number;
  declaredSize: number;
  packed: Buffer;
}

const END_OF_DIRECTORY = "PK\x05\x06";
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** In a 32-bit field, it says that the number is among the entry's 64-bit ones. */
const SEE_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const ENCRYPTED = 1;

const read64 = (bytes: Buffer, at: number): number => Number(bytes.readBigUInt64LE(at));

function findDirectory(zip: Buffer): { count: number; start: number } {
  const end = zip.lastIndexOf(END_OF_DIRECTORY, -22, "latin1");
  if (end < 0) throw new Error("The archive has no directory.");
  if (end < 20 || zip.readUInt32LE(end - 20) !== ZIP64_LOCATOR)
    return { count: zip.readUInt16LE(end + 10), start: zip.readUInt32LE(end + 16) };
  const end64 = read64(zip, end - 12);
  return { count: read64(zip, end64 + 32), start: read64(zip, end64 + 48) };
}

function widened(numbers: number[], extra: Buffer): number[] {
  if (!numbers.includes(SEE_ZIP64)) return numbers;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  let taken = 0;
  return numbers.map((each) => (each === SEE_ZIP64 ? read64(extra, at + 4 + 8 * taken++) : each));
}

function* entriesOf(zip: Buffer): Generator<Entry> {
  const { count, start } = findDirectory(zip);
  for (let [index, at] = [0, start]; index < count; index++) {
    if (zip.readUInt32LE(at) !== DIRECTORY_ENTRY) throw new Error("The directory is damaged.");
    if (zip.readUInt16LE(at + 8) & ENCRYPTED) throw new Error("The archive has a password.");
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const name = zip.subarray(at + 46, nameEnd);
    const [declaredSize = 0, size = 0, header = 0] = widened(
      [24, 20, 42].map((field) => zip.readUInt32LE(at + field)),
      zip.subarray(nameEnd, extraEnd),
    );
    const data = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    if (data + size > zip.length) throw new Error("The archive is cut short.");
    yield {
      // macOS writes UTF-8 without the flag that says so.
      name: name.toString(isUtf8(name) ? "utf8" : "latin1"),
      method: zip.readUInt16LE(at + 10),
      declaredSize,
      packed: zip.subarray(data, data + size),
    };
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
}

function contentOf({ method, packed }: Entry, room: number): Buffer {
  if (method === STORED || packed.length === 0) return packed;
  if (method !== DEFLATED) throw new Error(`The compression method ${method} is not known.`);
  try {
    return inflateRawSync(packed, { maxOutputLength: room + 1 });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code === "ERR_BUFFER_TOO_LARGE" ? new ArchiveTooLarge() : error;
  }
}

/**
 * The files that are `wanted`, by name. Throws ArchiveTooLarge as soon as they really come to more
 * than `mostBytes`, and another error if the archive cannot be read.
 */
export function unzip(
  archive: Uint8Array,
  mostBytes: number,
  wanted: (name: string) => boolean,
): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  let room = mostBytes;
  for (const entry of entriesOf(Buffer.from(archive.buffer, archive.byteOffset, archive.length))) {
    if (!wanted(entry.name)) continue;
    if (entry.declaredSize > room) throw new ArchiveTooLarge();
    const content = contentOf(entry, room);
    // A long stream that inflates to nothing still costs time.
    room -= Math.max(content.length, entry.packed.length);
    if (room < 0) throw new ArchiveTooLarge();
    files.set(entry.name, content);
  }
  return files;
}
