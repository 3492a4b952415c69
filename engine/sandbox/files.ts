import { ERRNO } from "./errno";
import type { Imports } from "./gate";
import type { Memory } from "./memory";
import { REPORT_DESCRIPTOR, stopForNumpy } from "./unsupported";

const STDOUT = 1;
const FIRST_FILE = 3;
const MAX_OPEN = 64;
const WRITE_FLAGS = 0o3103;
const STAT = { bytes: 96, mode: 4, size: 24, blockSize: 32 };
const READ_ONLY_FILE = 0o100444;
const PIPE = 0o010666;

/**
 * All the files that there are: an input, two outputs, and archives of Python modules that
 * can only be read. No call here reaches the host's file system.
 */
export function fileImports(
  memory: Memory,
  archives: ReadonlyMap<string, Uint8Array>,
  print: (bytes: Uint8Array) => void,
  type: (buffer: Uint8Array) => number = () => 0,
): Imports {
  const open = new Map<number, { content: Uint8Array; position: number }>();
  let nextDescriptor = FIRST_FILE;

  function stat(buffer: number, content: Uint8Array | null): number {
    memory.bytes.fill(0, buffer, buffer + STAT.bytes);
    memory.setWord(buffer + STAT.mode, content ? READ_ONLY_FILE : PIPE);
    memory.setLong(buffer + STAT.size, content?.length ?? 0);
    memory.setWord(buffer + STAT.blockSize, 4096);
    return 0;
  }

  function statPath(path: number, buffer: number): number {
    const content = archives.get(memory.cString(path));
    return content ? stat(buffer, content) : -ERRNO.noEntry;
  }

  function transfer(
    vectors: number,
    count: number,
    total: number,
    move: (buffer: Uint8Array) => number,
  ): number {
    let moved = 0;
    for (let vector = vectors; vector < vectors + 8 * count; vector += 8) {
      const start = memory.word(vector);
      moved += move(memory.bytes.subarray(start, start + memory.word(vector + 4)));
    }
    memory.setWord(total, moved);
    return 0;
  }

  return {
    __syscall_stat64: statPath,
    __syscall_lstat64: statPath,
    // Pyodide offers these calls to its sockets first. The answers mean "not a socket".
    _try_fcntl64: () => 0,
    _try_shutdown: () => 0,
    _maybe_poll_async: () => null,
    _maybe_connect_async: () => null,
    __syscall_fcntl64: () => 0,
    __syscall_ioctl: () => -ERRNO.notTerminal,
    __syscall_getcwd(buffer: number) {
      memory.bytes.set(Buffer.from("/\0"), buffer);
      return 2;
    },
    __syscall_fstat64(descriptor: number, buffer: number) {
      const file = open.get(descriptor);
      return file || descriptor < FIRST_FILE ? stat(buffer, file?.content ?? null) : -ERRNO.badFile;
    },
    __syscall_openat(_folder: number, path: number, flags: number) {
      if (flags & WRITE_FLAGS) return -ERRNO.access;
      const content = archives.get(memory.cString(path));
      if (!content) return -ERRNO.noEntry;
      if (open.size >= MAX_OPEN) return -ERRNO.tooMany;
      open.set(nextDescriptor, { content, position: 0 });
      return nextDescriptor++;
    },
    fd_close: (descriptor: number) =>
      open.delete(descriptor) || descriptor < FIRST_FILE ? 0 : ERRNO.badFile,
    fd_seek(descriptor: number, offset: bigint, whence: number, result: number) {
      const file = open.get(descriptor);
      if (!file) return ERRNO.noSeek;
      const position = ([0, file.position, file.content.length][whence] ?? NaN) + Number(offset);
      if (!(position >= 0)) return ERRNO.invalid;
      file.position = position;
      memory.setLong(result, position);
      return 0;
    },
    fd_read(descriptor: number, vectors: number, count: number, total: number) {
      const file = open.get(descriptor);
      if (!file && descriptor !== 0) return ERRNO.badFile;
      return transfer(vectors, count, total, (buffer) => {
        if (!file) return type(buffer);
        const part = file.content.subarray(file.position, file.position + buffer.length);
        buffer.set(part);
        file.position += part.length;
        return part.length;
      });
    },
    fd_write(descriptor: number, vectors: number, count: number, total: number) {
      if (descriptor === REPORT_DESCRIPTOR) {
        transfer(vectors, count, total, (report) => {
          throw stopForNumpy(report);
        });
      }
      if (descriptor < STDOUT || descriptor >= FIRST_FILE) return ERRNO.badFile;
      return transfer(vectors, count, total, (buffer) => {
        if (descriptor === STDOUT) print(buffer);
        return buffer.length;
      });
    },
  };
}
