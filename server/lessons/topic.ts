import { TOPICS } from "@/exercises/course/curriculum";
import type { Topic } from "@/exercises/course/pages";
import { missing } from "../http/errors";

export async function requireTopic(id: string): Promise<Topic> {
  const topic = TOPICS.find((each) => each.id === id);
  if (!topic) throw missing("topic");
  return topic;
}
