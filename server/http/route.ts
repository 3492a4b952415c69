import type { z } from "zod";
import { SERVER_LIMITS } from "@/server/limits";
import { findToken, requireTokenOwner } from "../accounts/tokens";
import { findViewer, type Viewer } from "../accounts/viewer";
import { parseInput, readJson, storable } from "./body";
import { notAllowed, signInNeeded } from "./errors";
import { failureResponse } from "./failure";
import { isCrossSite } from "./origin";

const ROLES = {
  viewer: ["GUEST", "LEARNER", "TEACHER", "ADMIN"],
  account: ["LEARNER", "TEACHER", "ADMIN"],
  teacher: ["TEACHER", "ADMIN"],
  admin: ["ADMIN"],
};

type Access = "anyone" | keyof typeof ROLES;

interface Contract<A extends Access, Body, Query> {
  /** The least role. Whose class or exercise it is, `server/` checks. */
  access: A;
  /** Without it the body is left unread, for `readBytes`. */
  body?: z.ZodType<Body>;
  query?: z.ZodType<Query>;
  maxBytes?: number;
  /** Another site may post to it. The handler must then not act for the viewer. */
  crossSite?: true;
}

interface Call<A extends Access, Body, Query> {
  viewer: A extends "anyone" ? Viewer | null : Viewer;
  body: Body;
  query: Query;
  param: (name: string) => string;
  request: Request;
}

type Handler = (request: Request, context: { params: Promise<unknown> }) => Promise<Response>;

/** A personal token stands in for the cookie, but only to read. */
async function authorise(access: Access, headers: Headers, reads: boolean): Promise<Viewer | null> {
  const token = findToken(headers);
  if (token && !reads)
    throw notAllowed("A personal token can only read. Sign in to change things.");
  const viewer = token ? await requireTokenOwner(token) : await findViewer();
  if (access === "anyone" || (viewer && ROLES[access].includes(viewer.role))) return viewer;
  throw viewer === null || viewer.role === "GUEST" ? signInNeeded() : notAllowed();
}

function queryOf(request: Request): Record<string, string> {
  const entries = [...new URL(request.url).searchParams];
  return Object.fromEntries(entries.map(([name, value]) => [name, storable(value)]));
}

/** A route handler that authorises and parses first. `handle` returns JSON's value or a Response. */
export function route<A extends Access, Body = undefined, Query = undefined>(
  contract: Contract<A, Body, Query>,
  handle: (call: Call<A, Body, Query>) => unknown,
): Handler {
  return async (request, context) => {
    try {
      const reads = request.method === "GET" || request.method === "HEAD";
      if (!reads && !contract.crossSite && isCrossSite(request.headers)) {
        throw notAllowed("The request came from another site.");
      }
      const viewer = await authorise(contract.access, request.headers, reads);
      const { body, query, maxBytes = SERVER_LIMITS.requestBytes } = contract;
      const params = ((await context.params) ?? {}) as Record<string, string | undefined>;
      const result = await handle({
        viewer,
        body: body && parseInput(body, await readJson(request, maxBytes)),
        query: query && parseInput(query, queryOf(request)),
        param: (name) => storable(params[name] ?? ""),
        request,
      } as Call<A, Body, Query>);
      if (result instanceof Response) return result;
      return Response.json(result ?? {}, { headers: { "cache-control": "no-store" } });
    } catch (error) {
      return failureResponse(error, request);
    }
  };
}
