import { DateTime } from "luxon";
import type { TopicId } from "@/exercises/course/curriculum";
import { courseBank, type BankEntry } from "../bank/course";
import { readyMadeSets } from "../sets/ready-made";

export interface Week {
  id: string;
  title: string;
  opensAt: Date;
  dueAt: Date;
  closesAt: Date;
  items: { id: string; exercise: BankEntry }[];
  /** Others of its topic, for practice. */
  extras: BankEntry[];
}

const TOPICS: TopicId[] = ["names", "containers", "copies", "calls", "loops"];
/** The week that is under way. One more has yet to open. */
const CURRENT = 3;
const MOST_EXTRAS = 5;

const weekId = (week: number): string => `demo-week-${week + 1}`;

export const CURRENT_WEEK_ID = weekId(CURRENT);

export async function syllabus(zone: string, now: Date): Promise<Week[]> {
  const [bank, sets] = await Promise.all([courseBank(), readyMadeSets()]);
  const today = DateTime.fromJSDate(now, { zone }).startOf("day");
  return TOPICS.map((topic, week) => {
    const set = sets.find(({ id }) => id === `topic-${topic}`);
    // The models predict programs. They do not repair them.
    const predictions = bank.filter((it) => it.topic === topic && it.kind !== "repair");
    const assigned = predictions.filter(({ id }) => set?.items.some((it) => it.exerciseId === id));
    const opening = today.plus({ weeks: week - CURRENT, days: -4 });
    const at = (days: number, hour: number) => opening.plus({ days }).set({ hour }).toJSDate();
    return {
      id: weekId(week),
      title: `Week ${week + 1}: ${set?.title}`,
      opensAt: at(0, 9),
      dueAt: at(6, 18),
      closesAt: at(9, 18),
      items: assigned.map((exercise) => ({ id: `demo-${exercise.id}`, exercise })),
      extras: predictions.filter((it) => !assigned.includes(it)).slice(0, MOST_EXTRAS),
    };
  });
}
