import { randomUUID } from "node:crypto";
import { randomLcg } from "d3-random";
import { db } from "../database/client";
import { isHttpError } from "../http/errors";
import { stageOpenIn } from "../live/phases";
import { currentQuestion, phaseOf, renderQuestionOf, type Round } from "../live/round";
import { castVote } from "../live/votes";
import { DEMO_CLASS_ID, DEMO_SEED, simulatedLearners } from "./people";
import { simulatedAnswer } from "./simulated-answer";

/** The chance that a neighbour, or the reveal, changes a simulated learner's mind. Made up. */
const PERSUADED = 0.55;

/** In the demonstration's class, the simulated learners vote as soon as a vote opens. */
export async function playSimulatedClass(round: Round, now: Date): Promise<void> {
  const [question, stage] = [currentQuestion(round), stageOpenIn(phaseOf(round))];
  if (round.classId !== DEMO_CLASS_ID || !question || !stage) return;
  const rendered = await renderQuestionOf(question);
  const present = await db().enrollment.findMany({
    where: { classId: DEMO_CLASS_ID, status: "ACTIVE", user: { simulated: true } },
  });
  const random = randomLcg((question.position + 1) / 1000);
  for (const { id: userId, held } of simulatedLearners(randomLcg(DEMO_SEED))) {
    if (!present.some((member) => member.userId === userId)) continue;
    // Few of them hold any one belief, which would leave most questions nothing to discuss.
    const tempted = random() < 0.4 ? (rendered.prepared.profile.groups[0] ?? []) : [];
    const isPersuaded = random() < PERSUADED && (stage === 2 || question.isTwin);
    const beliefs = new Set(isPersuaded ? [] : [...held, ...tempted]);
    const answer = simulatedAnswer(rendered, beliefs, randomLcg(random()));
    const joined = { roundId: round.id, userId };
    const { id } = await db().liveParticipant.upsert({
      where: { roundId_userId: joined },
      create: { id: randomUUID(), ...joined },
      update: {},
    });
    const vote = { questionId: question.id, stage, sequence: 0, answer };
    await castVote({ id, member: null, round }, vote, now).catch((error: unknown) => {
      if (!isHttpError(error)) throw error;
    });
  }
}
