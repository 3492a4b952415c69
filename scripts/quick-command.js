// Every `namesake trace` of a checkout passes through here, so this loads little and reads no source.
import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
const SETTINGS = ["scripts/quick-command.js", "tsconfig.json", "package-lock.json"];
/** Node takes several times as long to find and load these libraries' files as to run them. */
const INLINED = /^(zod|commander|iconv-lite|safer-buffer|lru-cache|yaml)(\/|$)/;

/** @param {string} text */
function digest(text) {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/**
 * No tool can set a file's change time back, as some do with its modification time.
 * @param {string} file
 */
function changedAt(file) {
  return fs.statSync(path.join(ROOT, file), { throwIfNoEntry: false })?.ctimeMs ?? 0;
}

/** @param {string[]} inputs */
function versionOf(inputs) {
  return digest(inputs.map((file) => `${file} ${changedAt(file)}`).join("\n"));
}

/**
 * @param {string} command
 * @returns {Promise<{code: string, inputs: string[]}>}
 */
async function bundle(command) {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["cli/main.ts"],
    bundle: true,
    write: false,
    metafile: true,
    logLevel: "silent",
    format: "esm",
    platform: "node",
    target: "node20",
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
    plugins: [
      {
        name: "one command",
        setup(plugin) {
          plugin.onResolve({ filter: /^(\w|@\w)/ }, ({ path: name, kind }) =>
            kind === "entry-point" || INLINED.test(name) ? null : { external: true },
          );
          // iconv-lite's tables are large, and most are never needed.
          plugin.onResolve({ filter: /^\.\/tables\// }, ({ path: name, resolveDir }) => ({
            path: path.join(resolveDir, name),
            external: true,
          }));
          // These are the other commands, which `cli/main.ts` does not load when this one is named.
          plugin.onResolve({ filter: /^\.\// }, ({ path: name, kind, importer }) =>
            kind === "dynamic-import" &&
            importer === path.join(ROOT, "cli", "main.ts") &&
            name !== `./${command}`
              ? { external: true }
              : null,
          );
        },
      },
    ],
  });
  const code = outputFiles.map(({ text }) => text).join("");
  return { code, inputs: [...SETTINGS, ...Object.keys(metafile.inputs)] };
}

/**
 * Another command may be reading the file.
 * @param {string} file
 * @param {string} text
 */
function replace(file, text) {
  const draft = `${file}.${randomUUID()}`;
  fs.writeFileSync(draft, text);
  fs.renameSync(draft, file);
}

/**
 * @param {string} stamp
 * @param {string} file
 */
function isCurrent(stamp, file) {
  try {
    const { inputs, version } = JSON.parse(fs.readFileSync(stamp, "utf8"));
    return version === versionOf(inputs) && fs.existsSync(file);
  } catch {
    return false;
  }
}

/**
 * One command as a single file, made again whenever one of its sources has changed. Compiling
 * them one by one at each start takes longer than the command's own work.
 * @param {string} command
 * @returns {Promise<string | null>} null if it cannot be made, as in a folder that is read-only
 */
export async function quickCommand(command) {
  // Several checkouts may share one node_modules.
  const folder = path.join(ROOT, "node_modules", ".cache", "namesake", digest(ROOT));
  const [file, stamp] = [path.join(folder, `${command}.mjs`), path.join(folder, `${command}.json`)];
  if (isCurrent(stamp, file)) return file;
  try {
    fs.mkdirSync(folder, { recursive: true });
    const startedAt = Date.now();
    const { code, inputs } = await bundle(command);
    // A source that was saved meanwhile may or may not be in the bundle.
    const version = inputs.every((input) => changedAt(input) < startedAt) && versionOf(inputs);
    replace(file, code);
    replace(stamp, JSON.stringify({ inputs, version }));
    return file;
  } catch {
    return null;
  }
}
