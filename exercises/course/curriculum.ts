import { readdirSync, readFileSync } from "node:fs";
import { packagePath } from "@/engine/package-root";
import { parseTopic, type Topic } from "./pages";

/** The name of a lesson's file in `content/topics/`, and of its folder of exercises. It is public. */
export type TopicId = string;

/** In teaching order. */
export const TOPICS: readonly Topic[] = readdirSync(packagePath("content", "topics"))
  .filter((file) => file.endsWith(".md"))
  .map((file) =>
    parseTopic(file.slice(0, -3), readFileSync(packagePath("content", "topics", file), "utf8")),
  )
  .sort((a, b) => a.order - b.order);

export const TOPIC_IDS: readonly TopicId[] = TOPICS.map(({ id }) => id);

export function isTopicId(id: string): boolean {
  return TOPIC_IDS.includes(id);
}
