/** Where the learning systems differ, as far as is known. Only Moodle's were seen on the real one. */
export const PRODUCTS = {
  moodle: {
    /** Hosted systems have an issuer that is not where their courses are. */
    issuer: null,
    audience: null,
    /** Seconds by which its clock is ahead. */
    skew: 0,
    rosterPage: 1000,
    namesDeployment: true,
    itemQuery: "?type_id=1",
    notAStudent: 400,
  },
  canvas: {
    issuer: "https://canvas.example",
    audience: null,
    skew: 0,
    rosterPage: 50,
    namesDeployment: false,
    itemQuery: "",
    notAStudent: 422,
  },
  blackboard: {
    issuer: "https://blackboard.example",
    audience: null,
    skew: 0,
    rosterPage: 1000,
    namesDeployment: false,
    itemQuery: "",
    notAStudent: 400,
  },
  brightspace: {
    issuer: null,
    audience: "https://brightspace.example/auth/token",
    skew: 45,
    rosterPage: 1000,
    namesDeployment: true,
    itemQuery: "",
    notAStudent: 403,
  },
} as const;

export type Product = keyof typeof PRODUCTS;

// Spelled out here, so that a slip in the tool's own names is caught.
export const SPEC = "https://purl.imsglobal.org/spec";
export const ROLE = "http://purl.imsglobal.org/vocab/lis/v2";

export interface Member {
  id: string;
  name: string;
  email?: string;
  role: "teacher" | "assistant" | "learner" | "observer";
  inactive?: boolean;
  sections?: string[];
}

export function rolesOf(product: Product, { role }: Member, where: "launch" | "roster"): string[] {
  if (product === "moodle" && where === "roster")
    return [role === "teacher" ? "Instructor" : "Learner"];
  const instructor = `${ROLE}/membership#Instructor`;
  const assistant = `${ROLE}/membership/Instructor#TeachingAssistant`;
  const inCourse = {
    teacher: [instructor],
    assistant: product === "moodle" ? [instructor] : [instructor, assistant],
    learner: [`${ROLE}/membership#Learner`],
    observer: [`${ROLE}/membership#Mentor`],
  }[role];
  return product === "canvas" ? [...inCourse, `${ROLE}/institution/person#Instructor`] : inCourse;
}

export interface Call {
  method: string;
  url: URL;
  headers: Record<string, string | string[] | undefined>;
  body: string;
}

export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  /** A text is sent as HTML, anything else as JSON. */
  body?: unknown;
}
