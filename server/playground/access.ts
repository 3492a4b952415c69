import { RATES } from "@/server/limits";
import { readSettings } from "../accounts/settings";
import { throttle } from "../accounts/throttle";
import type { Viewer } from "../accounts/viewer";
import { signInNeeded } from "../http/errors";

export interface Client {
  viewer: Viewer | null;
  address: string;
}

const ACTIONS = { run: RATES.playgroundRun, share: RATES.playgroundShare };

/** Guests cost nothing to make, so only an account is a person apart from its address. */
export function accountOf({ viewer }: Pick<Client, "viewer">): string | null {
  return viewer && viewer.role !== "GUEST" ? viewer.id : null;
}

export async function requireOpenTo(viewer: Viewer | null): Promise<void> {
  if (!accountOf({ viewer }) && !(await readSettings()).guestsOpen) throw signInNeeded();
}

/** Counts one use, and returns the name under which the client takes turns in the engine's queue. */
export async function admit(client: Client, action: keyof typeof ACTIONS): Promise<string> {
  await requireOpenTo(client.viewer);
  const { person, address } = ACTIONS[action];
  const account = accountOf(client);
  const owner = account ?? client.address;
  await throttle({ key: `playground ${action}:${owner}`, ...(account ? person : address) });
  return owner;
}
