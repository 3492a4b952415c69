import { type Params, PEOPLE, type Who, type World } from "./world";

/** Who may use a route, and a request that succeeds for them. Everyone else must be refused. */
export interface Rule {
  allow: readonly Who[];
  /** Sets up what the request needs, and gives the parameters that the world does not have. */
  prepare?: (world: World) => Promise<Params | undefined> | Promise<void>;
  body?: unknown | ((world: World, who: Who, params: Params) => unknown);
  /** What those allowed get, where it is no success. */
  status?: number;
}

const ANYONE = PEOPLE;
export const KNOWN = PEOPLE.filter((who) => who !== "visitor");
const ACCOUNTS = KNOWN.filter((who) => who !== "guest");
const TEACHERS = ["teacher", "colleague", "admin"] as const;

export const anyone: Rule = { allow: ANYONE };
export const accounts: Rule = { allow: ACCOUNTS };
export const teachers: Rule = { allow: TEACHERS };
/** Not even the administrator. */
export const owner: Rule = { allow: ["teacher"] };
export const admin: Rule = { allow: ["admin"] };
export const inClass: Rule = { allow: ["learner", "teacher"] };
export const staff: Rule = { allow: ["teacher", "assistant"] };
export const learnerOrStaff: Rule = { allow: ["learner", "teacher", "assistant"] };
