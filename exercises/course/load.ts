import { existsSync, readdirSync, readFileSync } from "node:fs";
import { misconception, type MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { packagePath } from "@/engine/package-root";
import type { Exercise } from "../exercise";
import { parseExercise } from "../parse";
import type { Problem } from "../types";
import { TOPIC_IDS, type TopicId } from "./curriculum";
import { parseMisconceptionPage, type MisconceptionPage } from "./pages";

export type { MisconceptionPage };

export interface CourseExercise {
  /** Relative to the package, with forward slashes. */
  file: string;
  markdown: string;
  exercise: Exercise;
}

export interface CourseProblem extends Problem {
  file: string;
}

interface Catalogue {
  exercises: CourseExercise[];
  problems: CourseProblem[];
}

// The command, the pages and the API each load this module, and reading the course is slow.
const shared = globalThis as { namesakeCatalogue?: Catalogue };
const misconceptionPages = new Map<MisconceptionId, MisconceptionPage>();

/** By topic, level, order and id. A broken file is left out: see `courseProblems`. */
export function courseExercises(): CourseExercise[] {
  return (shared.namesakeCatalogue ??= readCatalogue()).exercises;
}

export function courseProblems(): CourseProblem[] {
  return (shared.namesakeCatalogue ??= readCatalogue()).problems;
}

/** The next call reads the files again. */
export function forgetCourse(): void {
  shared.namesakeCatalogue = undefined;
}

export function misconceptionPage(id: MisconceptionId): MisconceptionPage {
  const page = misconceptionPages.get(id) ?? parseMisconceptionPage(id, misconception(id).markdown);
  misconceptionPages.set(id, page);
  return page;
}

function readCatalogue(): Catalogue {
  const exercises: CourseExercise[] = [];
  const problems: CourseProblem[] = [];
  const filesById = new Map<string, string>();
  for (const topic of TOPIC_IDS) {
    const inTopic: CourseExercise[] = [];
    for (const file of exerciseFiles(topic)) {
      const markdown = read(file);
      const { exercise, problems: found } = parseExercise(markdown, file);
      const taken = exercise && filesById.get(exercise.id);
      if (!exercise || found.length > 0) {
        problems.push(...found.map((problem) => ({ file, ...problem })));
      } else if (taken) {
        problems.push({ file, line: 1, message: `${taken} already has the id "${exercise.id}".` });
      } else {
        filesById.set(exercise.id, file);
        inTopic.push({ file, markdown, exercise });
      }
    }
    exercises.push(...inTopic.sort(byPlaceInTopic));
  }
  return { exercises, problems };
}

function byPlaceInTopic({ exercise: a }: CourseExercise, { exercise: b }: CourseExercise): number {
  return a.level - b.level || a.order - b.order || a.id.localeCompare(b.id, "en");
}

function exerciseFiles(topic: TopicId): string[] {
  const folder = `content/exercises/${topic}`;
  if (!existsSync(packagePath(folder))) return [];
  return readdirSync(packagePath(folder))
    .filter((name) => name.endsWith(".md"))
    .sort()
    .map((name) => `${folder}/${name}`);
}

function read(file: string): string {
  return readFileSync(packagePath(file), "utf8").replaceAll("\r\n", "\n");
}
