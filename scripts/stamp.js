import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./run.js";

/**
 * @param {string} name a file or a folder
 * @returns {string[]}
 */
function filesOf(name) {
  const stats = fs.statSync(path.resolve(ROOT, name), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats && !/\.test\.tsx?$/.test(name) ? [name] : [];
  return fs
    .readdirSync(path.resolve(ROOT, name))
    .sort()
    .flatMap((entry) => filesOf(path.join(name, entry)));
}

/**
 * Does the work unless it has been done for these very inputs. Contents are compared, since a checkout
 * or a copy changes every file's time. The stamp is written last, so interrupted work is done again.
 * @param {string} stamp a file among the outputs, so that deleting them deletes it
 * @param {string[]} inputs
 * @param {() => Promise<void>} work
 */
export async function whenStale(stamp, inputs, work) {
  const hash = createHash("sha256").update(`${process.platform} ${process.arch}`);
  for (const file of inputs.flatMap(filesOf))
    hash.update(`\0${file}\0`).update(fs.readFileSync(path.resolve(ROOT, file)));
  const [file, digest] = [path.resolve(ROOT, stamp), hash.digest("hex")];
  if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === digest) return;
  fs.rmSync(file, { force: true });
  await work();
  fs.writeFileSync(file, digest);
}
