import { courseTopics, type Topic } from "@/exercises/course/load";
import { missing } from "../http/errors";

export async function requireTopic(id: string): Promise<Topic> {
  const topic = courseTopics().find((each) => each.id === id);
  if (!topic) throw missing("topic");
  return topic;
}
