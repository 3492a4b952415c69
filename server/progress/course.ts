import { constructsOf, type Construct } from "@/exercises/constructs";
import { courseExercises } from "@/exercises/course/load";
import type { Exercise } from "@/exercises/exercise";
import type { Profile } from "@/exercises/types";
import { variantCount, variantOf } from "@/exercises/variants";
import { practiceTwinOf } from "../attempts/variant-choice";
import { courseBank, type BankEntry } from "../bank/course";
import type { Candidate } from "./learner";

export interface TitledCandidate extends Candidate {
  /** May hold code in backticks. */
  title: string;
}

export function candidateOf(exercise: Exercise, profile: Profile | null): TitledCandidate {
  const { id, title, topic, level } = exercise;
  const variants = variantCount(exercise);
  let constructs: Construct[] | undefined;
  return {
    id,
    title,
    topic,
    level,
    profile,
    twinOf: (variant) => practiceTwinOf(exercise, variant),
    // Parsing the whole course at once would hold up the first page that a server shows.
    get constructs() {
      return (constructs ??= constructsOf(
        Array.from({ length: variants }, (_, number) => variantOf(exercise, number).code),
      ));
    },
  };
}

const candidates = new WeakMap<BankEntry[], TitledCandidate[]>();

/** The built-in exercises, in teaching order. */
export async function practiceCourse(): Promise<TitledCandidate[]> {
  const bank = await courseBank();
  const known = candidates.get(bank);
  if (known) return known;
  const entries = new Map(bank.map((entry) => [entry.id, entry]));
  const course = courseExercises().flatMap(({ exercise }) => {
    const entry = entries.get(exercise.id);
    return entry ? candidateOf(exercise, entry.profile) : [];
  });
  candidates.set(bank, course);
  return course;
}
