const KB = 1024;
const MB = 1024 * KB;

/** The bounds on uploads and requests. Those on programs are in `engine/limits.ts`. */
export const SERVER_LIMITS = {
  /** An imported problem set or zip of exercises, packed or unpacked. */
  importBytes: 5 * MB,
  importFiles: 500,
  rosterBytes: 5 * MB,
  rosterRows: 20_000,
  /** Each line holds a lecture hall that asks at one moment. */
  waitingRequests: { answer: 1000, other: 500, entering: 2000 },
  /** With this many in line for a connection, it is the database that cannot keep up. */
  waitingQueries: 1000,
  /** The body of a request that has no limit of its own. */
  requestBytes: 256 * KB,
} as const;

const per = (minutes: number, limit: number): { limit: number; windowSeconds: number } => ({
  limit,
  windowSeconds: 60 * minutes,
});

/** A whole school may stand behind one address, so an address is allowed far more than a person. */
export const RATES = {
  // One address gets too few tries at an account to lock its owner out everywhere else.
  wrongPassword: { person: per(15, 10), account: per(15, 100), address: per(15, 1000) },
  wrongJoinCode: { person: per(15, 10), address: per(15, 1000) },
  wrongLiveCode: { address: per(15, 2000) },
  /** Of those with no account. */
  liveJoin: { address: per(15, 5000) },
  signUp: { address: per(15, 2000) },
  playgroundRun: { person: per(1, 60), address: per(1, 1000) },
  playgroundShare: { person: per(60, 60), address: per(60, 600) },
  problemReport: { person: per(60, 20) },
};
