import { randomUUID } from "node:crypto";
import {
  PRODUCTS,
  rolesOf,
  SPEC,
  type Answer,
  type Call,
  type Member,
  type Product,
} from "./products";

interface Grade {
  /** Out of the column's own maximum. */
  points: number | null;
  timestamp: number;
  /** As Canvas counts them. */
  attempts: number;
  submittedAt?: string;
}

export interface Column {
  id: string;
  label: string;
  scoreMaximum: number;
  resourceId?: string;
  resourceLinkId?: string;
  grades: Map<string, Grade>;
}

export interface Activity {
  id: string;
  title: string;
  custom: Record<string, string>;
}

const lis = (type: string) => `application/vnd.ims.lis.${type}+json`;
const refuse = (status: number, message: string): Answer => ({ status, body: { message } });

/** A course on the test platform, with its roster and its gradebook. */
export class TestCourse {
  readonly id = randomUUID();
  readonly url: string;
  activities: Activity[] = [];
  columns: Column[] = [];
  copiedFrom: string[] = [];

  constructor(
    private readonly product: Product,
    origin: string,
    readonly title: string,
    public members: Member[],
  ) {
    this.url = `${origin}/courses/${this.id}`;
  }

  addColumn(column: Omit<Column, "id" | "grades">): Column {
    const id = `${this.url}/lineitems/${randomUUID()}${PRODUCTS[this.product].itemQuery}`;
    this.columns.push({ ...column, id, grades: new Map() });
    return this.columns.at(-1) as Column;
  }

  columnOf(activity: Activity): Column | undefined {
    return this.columns.find(({ resourceLinkId }) => resourceLinkId === activity.id);
  }

  gradeOf(member: Member, activity = this.activities[0]): Grade | undefined {
    return activity && this.columnOf(activity)?.grades.get(member.id);
  }

  private roster({ url, headers }: Call): Answer {
    if (headers.accept !== "application/vnd.ims.lti-nrps.v2.membershipcontainer+json")
      return refuse(400, "Wrong type");
    const isMoodle = this.product === "moodle";
    const all = this.members.filter(({ inactive }) => !(isMoodle && inactive));
    const from = Number(url.searchParams.get("from"));
    const to = from + PRODUCTS[this.product].rosterPage;
    const members = all.slice(from, to).map((member) => ({
      user_id: member.id,
      email: member.email,
      name: isMoodle ? member.name.replaceAll("&", "&amp;") : member.name,
      roles: rolesOf(this.product, member, "roster"),
      status: member.inactive ? "Inactive" : undefined,
    }));
    const link = `<${this.url}/members>; rel="first", <${this.url}/members?from=${to}>; rel="next"`;
    return { body: { members }, headers: to < all.length ? { link } : {} };
  }

  private lineItems({ method, headers, body }: Call): Answer {
    if (method === "GET")
      return headers.accept === lis("v2.lineitemcontainer")
        ? { body: this.columns }
        : { status: 400 };
    if (headers["content-type"] !== lis("v2.lineitem")) return { status: 400 };
    return { status: 201, body: this.addColumn(JSON.parse(body)) };
  }

  private score({ url, headers, body }: Call): Answer {
    const address = `${url.origin}${url.pathname.replace(/\/scores$/, "")}${url.search}`;
    const column = this.columns.find(({ id }) => id === address);
    if (!column || address === url.href) return refuse(404, "No such line item");
    const score = JSON.parse(body);
    const isWhole =
      /\.\d{3}Z$/.test(score.timestamp) && score.scoreMaximum > 0 && score.activityProgress;
    if (headers["content-type"] !== lis("v1.score") || !isWhole) return refuse(400, "Bad score");
    const member = this.members.find(({ id }) => id === score.userId);
    if (member?.role !== "learner" || member.inactive)
      return refuse(PRODUCTS[this.product].notAStudent, "User is not a student");
    const [last, timestamp] = [column.grades.get(member.id), Date.parse(score.timestamp)];
    const second = (time: number) => Math.floor(time / 1000);
    if (last && this.product === "moodle" && second(timestamp) <= second(last.timestamp))
      return refuse(409, "Refusing an earlier time");
    if (last && this.product === "canvas" && timestamp < last.timestamp)
      return refuse(400, "The timestamp is before the last one");
    const isGraded = score.gradingProgress === "FullyGraded" && score.scoreGiven !== undefined;
    const isNew = score["https://canvas.instructure.com/lti/submission"]?.new_submission ?? true;
    column.grades.set(member.id, {
      points: isGraded ? (score.scoreGiven * column.scoreMaximum) / score.scoreMaximum : null,
      timestamp,
      attempts: last ? last.attempts + Number(isNew) : 1,
      submittedAt: score.submission?.submittedAt,
    });
    return { status: this.product === "brightspace" ? 204 : 200 };
  }

  /** `scopes` are those of the call's access token. */
  answer(call: Call, scopes: string[]): Answer {
    const { pathname } = call.url;
    const allowed = (scope: string) => scopes.includes(`${SPEC}/${scope}`);
    if (pathname.endsWith("/members") && allowed("lti-nrps/scope/contextmembership.readonly"))
      return this.roster(call);
    if (pathname.endsWith("/lineitems") && allowed("lti-ags/scope/lineitem"))
      return this.lineItems(call);
    return allowed("lti-ags/scope/score") ? this.score(call) : { status: 401 };
  }
}
