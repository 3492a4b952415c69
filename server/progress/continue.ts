import { readSettings } from "../accounts/settings";
import type { Viewer } from "../accounts/viewer";
import { findBlockingItem } from "../attempts/blocking-item";
import { attemptExplanations } from "../attempts/review";
import { currentVersionId } from "../bank/current";
import { requireVersion } from "../bank/versions";
import { missing, signInNeeded } from "../http/errors";
import type { TitledCandidate } from "./course";
import { parseExplanations } from "./evidence";
import { chooseFollowUp } from "./follow-up";
import { loadSituation } from "./load-situation";
import type { Situation } from "./situation";
import { nextStep, stepTo, type Step } from "./step";

export interface Continued {
  step: Step;
  /** Of the step's exercise. May hold code in backticks. */
  title: string;
  situation: Situation<TitledCandidate>;
}

interface Wish {
  /** The id of an attempt whose belief the learner wants to go on with. */
  after?: string;
  skipTwin?: boolean;
}

/** Each costs a query, and a learner has few exercises waiting in assignments. */
const MOST_PASSED_OVER = 10;

async function isBlocked(viewer: Viewer | null, exerciseId: string, now: Date): Promise<boolean> {
  const version = await requireVersion(await currentVersionId(exerciseId));
  return (await findBlockingItem(viewer, version, now)) !== null;
}

/** Where Continue leads. It passes over exercises that must first be answered in an assignment. */
export async function continueFor(
  viewer: Viewer | null,
  now: Date,
  { after, skipTwin }: Wish = {},
): Promise<Continued> {
  if (!viewer && !(await readSettings()).guestsOpen) throw signInNeeded();
  let situation = await loadSituation(viewer?.id ?? null, now);
  const asked = viewer && after ? await attemptExplanations(viewer, after, now) : null;
  for (let passedOver = 0; ; passedOver++) {
    const usual = nextStep(situation, { skipTwin });
    const followUp =
      asked &&
      !(usual?.reason.kind === "twin" && usual.exerciseId === asked.exerciseId) &&
      chooseFollowUp(situation, parseExplanations(asked.explanations), asked.exerciseId);
    const step = followUp ? stepTo(situation, followUp) : usual;
    if (!step) throw missing("exercise");
    const { exerciseId } = step;
    if (passedOver === MOST_PASSED_OVER || !(await isBlocked(viewer, exerciseId, now))) {
      const title = situation.course.find(({ id }) => id === exerciseId)?.title ?? "";
      return { step, title, situation };
    }
    situation = { ...situation, reach: situation.reach.filter(({ id }) => id !== exerciseId) };
  }
}
