const AGAIN = "Go back to your course and open the activity again.";
const TELL = "Please tell your teacher or the administrator.";

/** Why a launch was turned away. Only the key travels in the address, so nobody can word a page. */
export const REFUSALS = {
  incomplete: `This page opens only from a learning system, which did not send all that is needed. ${AGAIN}`,
  "unknown-platform": `This learning system is not connected to Namesake. ${TELL}`,
  "unknown-deployment": `Namesake’s administrator has not yet allowed this deployment of the tool. ${TELL}`,
  declined: `Your learning system did not confirm who you are. Sign in there, and open the activity again.`,
  unsigned: `The request does not carry your learning system’s signature. ${AGAIN}`,
  "keys-unreachable": `Namesake could not fetch your learning system’s keys to check the request. Try again in a minute.`,
  expired: `The request has expired. ${AGAIN} If that fails too, a server’s clock is wrong.`,
  misaddressed: `The request was meant for another tool or another address. ${TELL}`,
  replayed: `This request has been used already. ${AGAIN}`,
  "other-browser": `The request began in another browser, or too long ago. ${AGAIN}`,
  unsupported: `Namesake does not know this kind of request. It opens as an activity in a course, with LTI 1.3. ${TELL}`,
  anonymous: `Your learning system did not say who you are. Sign in there, and open the activity again.`,
  "no-role":
    "Namesake opens for a course’s learners, assistants and teachers. You are none of these here.",
  "not-a-teacher": "Only a teacher of the course can choose what an activity opens.",
  "not-ready": "This activity is not ready yet. A teacher of the course has to open it once.",
  disabled: `Your account on Namesake is disabled. ${TELL}`,
  removed: "A teacher removed you from this class, and only they can add you again.",
  ended: "This class has ended, and takes no new learners.",
  "signed-out": `Your sign-in has ended. ${AGAIN}`,
} as const;

export type RefusalReason = keyof typeof REFUSALS;

export class Refusal extends Error {
  constructor(
    readonly reason: RefusalReason,
    /** An id that the administrator needs in order to mend it. */
    readonly id?: string,
  ) {
    super(REFUSALS[reason]);
  }

  get path(): string {
    const query = new URLSearchParams({ why: this.reason, ...(this.id && { id: this.id }) });
    return `/lti/refused?${query}`;
  }
}
