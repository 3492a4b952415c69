import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { Command } from "commander";
import { sharedEngine } from "@/engine/engine";
import { LIMITS } from "@/engine/limits";
import { packagePath } from "@/engine/package-root";
import { detectText } from "@/engine/source/decode";
import { checkExercise, type CheckedExercise } from "@/exercises/check/check";
import { isExerciseFile } from "@/exercises/format/file-name";
import { findImageFile, isImageFile, nameImage } from "@/exercises/format/images";
import type { Problem } from "@/exercises/types";
import { variantCount } from "@/exercises/variants";

/** Enough to keep every worker busy while results still come out in order. */
const AHEAD = 8;

function filesAt(place: string): string[] {
  if (!statSync(place, { throwIfNoEntry: false })?.isDirectory()) return [place];
  const found = readdirSync(place, { recursive: true, encoding: "utf8" }).filter(isExerciseFile);
  return found.length > 0 ? found.sort().map((name) => path.join(place, name)) : [place];
}

function readExercise(file: string): ReturnType<typeof detectText> {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error("There is no such file.");
  if (stats.isDirectory()) throw new Error("This folder holds no Markdown files.");
  // UTF-32 takes four bytes a character; the parser applies the limit to the text itself.
  if (stats.size > 4 * LIMITS.exerciseBytes) {
    throw new Error(`The file is over the size limit of ${LIMITS.exerciseBytes / 1024} KB.`);
  }
  return detectText(readFileSync(file));
}

/** Looks where the path says, and then as an import of the file's folder would. */
function refuseImage(file: string, image: string): string | null {
  const folder = path.dirname(file);
  const place = path.resolve(folder, image);
  const named = statSync(place, { throwIfNoEntry: false })?.isFile() ? place : undefined;
  const nearby = () =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(isImageFile);
  const found = named ?? findImageFile(nearby(), "", image);
  if (!found) return "It is missing: put it beside this file.";
  const read = nameImage(readFileSync(path.resolve(folder, found)));
  return "refusal" in read ? read.refusal : null;
}

async function checkFile(file: string): Promise<CheckedExercise> {
  let read;
  try {
    read = readExercise(file);
  } catch (error) {
    const problems = [{ line: 1, message: (error as Error).message }];
    return {
      exercise: null,
      variants: [],
      sound: 0,
      detects: [],
      groups: [],
      warnings: [],
      problems,
    };
  }
  const checked = await checkExercise(sharedEngine(), read.text, {
    file: path.resolve(file),
    checkImage: (image) => refuseImage(file, image),
  });
  if (read.guessed) {
    const message = `The file is not UTF-8, and was read as ${read.encoding}. Check its accents.`;
    checked.warnings.push({ line: 1, message });
  }
  return checked;
}

function asJson(
  file: string,
  { exercise, variants: [first], ...checked }: CheckedExercise,
): object {
  const located = (problems: Problem[]) => problems.map((problem) => ({ file, ...problem }));
  return {
    file,
    id: exercise?.id ?? null,
    topic: exercise?.topic ?? null,
    kind: exercise?.kind ?? null,
    code: first?.script ?? exercise?.code ?? null,
    stdout: first?.run.stdout ?? null,
    error: first?.run.error ?? null,
    variants: exercise ? variantCount(exercise) : 0,
    detects: checked.detects,
    indistinguishable: checked.groups.filter((group) => group.length > 1),
    covers: exercise?.covers ?? [],
    cpythonOnly: exercise?.cpythonOnly ?? false,
    problems: located(checked.problems),
    warnings: located(checked.warnings),
  };
}

function printForPeople(
  file: string,
  { exercise, groups, problems, warnings }: CheckedExercise,
): void {
  for (const { line, message } of problems) console.log(`${file}:${line ?? 1}: ${message}`);
  for (const { line, message } of warnings)
    console.log(`${file}:${line ?? 1}: warning: ${message}`);
  if (!exercise || problems.length > 0) return;
  const detects = groups.map((group) => group.join(" = ")).join(", ");
  const variants = counted(variantCount(exercise), "variant");
  console.log(`${file}: ok (${exercise.kind}, ${variants})${detects && ` detects ${detects}`}`);
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Each file once, however many of the paths lead to it. */
function distinctFiles(places: string[]): string[] {
  const real = (file: string) =>
    statSync(file, { throwIfNoEntry: false }) ? realpathSync(file) : file;
  return [...new Map(places.flatMap(filesAt).map((file) => [real(file), file])).values()];
}

export const checkCommand = new Command("check")
  .description("run every variant of each exercise and report what is wrong with it")
  .argument("[paths...]", "exercise files or folders (default: the whole course)")
  .option("--json", "print one line of JSON for each file")
  .action(async (places: string[], { json }: { json?: boolean }) => {
    const course = path.relative("", packagePath("content/exercises")) || ".";
    const files = distinctFiles(places.length > 0 ? places : [course]);
    const pending = files.slice(0, AHEAD).map(checkFile);
    const filesById = new Map<string, string>();
    let broken = 0;
    for (const [index, file] of files.entries()) {
      const checked = await (pending[index] ?? checkFile(file));
      pending.push(...files.slice(index + AHEAD, index + AHEAD + 1).map(checkFile));
      const id = checked.exercise?.id;
      const other = id && filesById.get(id);
      if (other) {
        const line = checked.exercise?.lines.id ?? 1;
        checked.problems.unshift({
          line,
          message: `Duplicate id: ${other} already has the id "${id}".`,
        });
      } else if (id) filesById.set(id, file);
      if (checked.problems.length > 0) broken++;
      if (json) console.log(JSON.stringify(asJson(file, checked)));
      else printForPeople(file, checked);
    }
    if (!json) console.log(`\n${counted(files.length, "exercise")}, ${broken} with problems`);
    if (broken > 0) process.exitCode = 1;
  });
