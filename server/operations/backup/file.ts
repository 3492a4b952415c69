import { createHash } from "node:crypto";
import fs from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { z } from "zod";

// A backup is gzipped JSON lines: a header, batches of rows, and the SHA-256 of the lines before.
export const FORMAT = { format: "namesake-backup", version: 1 } as const;

const header = z.object({
  format: z.literal(FORMAT.format),
  version: z.number(),
  createdAt: z.string(),
  migrations: z.array(z.string()),
  /** The names of each table's columns. */
  tables: z.record(z.string(), z.array(z.string())),
});

/** Each value is PostgreSQL's own text for it, so that every type comes back exactly. */
const batch = z.object({ table: z.string(), rows: z.array(z.array(z.string().nullable())) });

export type Header = z.infer<typeof header>;
export type Batch = z.infer<typeof batch>;

/** The file appears under its name only when it is whole and on the disk. */
export async function writeBackup(
  file: string,
  first: Header,
  batches: AsyncIterable<Batch>,
): Promise<void> {
  const hash = createHash("sha256");
  function line(value: object): string {
    const text = `${JSON.stringify(value)}\n`;
    hash.update(text);
    return text;
  }
  async function* lines(): AsyncGenerator<string> {
    yield line(first);
    for await (const rows of batches) yield line(rows);
    yield `${JSON.stringify({ sha256: hash.digest("hex") })}\n`;
  }
  const unfinished = `${file}.${process.pid}.partial`;
  try {
    // Root may be writing in another user's folder, so a link under that name is not followed.
    fs.rmSync(unfinished, { force: true });
    await pipeline(
      lines,
      createGzip(),
      fs.createWriteStream(unfinished, { flags: "wx", mode: 0o600, flush: true }),
    );
    fs.renameSync(unfinished, file);
  } finally {
    fs.rmSync(unfinished, { force: true });
  }
}

async function* readLines(file: string): AsyncGenerator<string, void> {
  const text = createGunzip().setEncoding("utf8");
  // A failure of the file destroys `text`, and so is thrown by the loop.
  pipeline(fs.createReadStream(file), text).catch(() => {});
  let line = "";
  for await (const chunk of text) {
    const [rest, ...begun] = (chunk as string).split("\n");
    line += rest;
    for (const next of begun) {
      yield line;
      line = next;
    }
  }
  if (line) yield line;
}

export async function readHeader(file: string): Promise<Header> {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile())
    throw new Error(stats ? `${file} is not a file.` : `There is no file ${file}.`);
  fs.accessSync(file, fs.constants.R_OK);
  const lines = readLines(file);
  const first = await lines
    .next()
    .then(({ value }) => JSON.parse(value ?? ""))
    .catch(() => null);
  await lines.return();
  if (first?.format === FORMAT.format && first.version > FORMAT.version) {
    throw new Error(`${file} comes from a newer release of Namesake. Upgrade Namesake to use it.`);
  }
  const { data } = header.safeParse(first);
  if (!data) throw new Error(`${file} is not a Namesake backup, or is damaged.`);
  return data;
}

/** Throws, at the latest after the last batch, unless the file is exactly as it was written. */
export async function* readBatches(file: string): AsyncGenerator<Batch> {
  const hash = createHash("sha256");
  let [count, sealed] = [0, false];
  try {
    for await (const line of readLines(file)) {
      const value = JSON.parse(line);
      sealed = value.sha256 === hash.copy().digest("hex");
      hash.update(`${line}\n`);
      if (count++ > 0 && !sealed) yield batch.parse(value);
    }
  } catch {
    sealed = false;
  }
  if (!sealed) throw new Error(`${file} is damaged or cut short. Nothing was changed.`);
}
