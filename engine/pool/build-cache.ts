import { createHash, randomUUID } from "node:crypto";
import { lstat, mkdir, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import os from "node:os";
import path from "node:path";

const KEPT_FILES = 15;
const DIGEST_BYTES = 32;

function digest(built: Uint8Array): Buffer {
  return createHash("sha256").update(built).digest();
}

function inside(folder: string, name: string): string {
  return path.join(/* turbopackIgnore: true */ folder, name);
}

/** These files decide every answer key, so a folder that someone else could write is not used. */
async function privateFolder(): Promise<string> {
  const user = process.getuid?.();
  const folder = inside(os.tmpdir(), `namesake-engine-${user ?? "images"}`);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const { uid, mode } = await lstat(folder);
  if (user !== undefined && (uid !== user || mode & 0o077))
    throw new Error(`${folder} is not private`);
  return folder;
}

async function read(name: string): Promise<Uint8Array | null> {
  const file = await readFile(inside(await privateFolder(), name));
  const built = file.subarray(DIGEST_BYTES);
  return digest(built).equals(file.subarray(0, DIGEST_BYTES)) ? built : null;
}

async function write(name: string, built: Uint8Array): Promise<void> {
  const folder = await privateFolder();
  const draft = inside(folder, randomUUID());
  await writeFile(draft, [digest(built), built]);
  await rename(draft, inside(folder, name));
  const files = await Promise.all(
    (await readdir(folder)).map(async (file) => ({
      file,
      time: (await stat(inside(folder, file))).mtimeMs,
    })),
  );
  const stale = files.sort((a, b) => b.time - a.time).slice(KEPT_FILES);
  await Promise.all(stale.map(({ file }) => rm(inside(folder, file), { force: true })));
}

/** For an image or the workers' script. Without a usable cache, every start simply builds it again. */
export async function cachedBuild(
  name: string,
  build: () => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const cached = await read(name).catch(() => null);
  if (cached) return cached;
  const built = await build();
  await write(name, built).catch(() => {});
  return built;
}
