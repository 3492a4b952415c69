import { z } from "zod";
import { memo } from "../bank/memo";
import { queryRows } from "../database/rows";
import { log } from "../operations/log";
import { requireRound, roomOf, type Round } from "./round";

const LOOK_MS = 150;
/** A phone that hears nothing for twice as long takes the stream for lost, and polls. */
const HEARTBEAT_MS = 10_000;

type Listener = (event: Uint8Array, isLast: boolean) => void;

interface Watch {
  listeners: Set<Listener>;
  revision: number;
  sentAt: number;
}

// Next loads a module once for each kind of route, and a server should watch a round once.
const shared = globalThis as { namesakeWatches?: Map<string, Watch> };
const watches = (shared.namesakeWatches ??= new Map<string, Watch>());
const revisions = memo<Round>("live rounds", 100);
const revisionRow = z.object({ revision: z.number() });
const REVISION = { name: "live-revision", text: `SELECT revision FROM "LiveRound" WHERE id = $1` };

/** The round at that revision or a later one. A whole hall asks for the same. */
export function roundAt(id: string, revision: number): Promise<Round> {
  return revisions(`${id} ${revision}`, () => requireRound({ id }));
}

async function eventOf(round: Round): Promise<Uint8Array> {
  return Buffer.from(`data: ${JSON.stringify(await roomOf(round, new Date()))}\n\n`);
}

async function look(id: string, watch: Watch): Promise<void> {
  const [found] = await queryRows(revisionRow, REVISION, [id]);
  const isQuiet = performance.now() - watch.sentAt > HEARTBEAT_MS;
  if (found?.revision === watch.revision && !isQuiet) return;
  const round = found && (await roundAt(id, found.revision));
  const isNews = round && round.revision !== watch.revision;
  const event = isNews ? await eventOf(round) : Buffer.from("data: null\n\n");
  Object.assign(watch, { revision: round?.revision ?? -1, sentAt: performance.now() });
  for (const listener of watch.listeners) listener(event, !round || round.phase === "ENDED");
}

/**
 * One query for each round, however many listen. Unlike LISTEN, it misses no change while the
 * database is away, and needs no connection of its own.
 */
async function keepLooking(id: string, watch: Watch): Promise<void> {
  while (watch.listeners.size > 0) {
    await look(id, watch).catch((err: unknown) => log.debug({ err }, "live round not read"));
    await new Promise((resolve) => setTimeout(resolve, LOOK_MS).unref());
  }
  watches.delete(id);
}

function listen({ id, revision }: Round, listener: Listener): () => void {
  const known = watches.get(id);
  const watch = known ?? { listeners: new Set<Listener>(), revision, sentAt: performance.now() };
  watch.listeners.add(listener);
  // The round may have changed since this listener read it. Sending it again harms nobody.
  watch.revision = Math.min(watch.revision, revision);
  if (!known) {
    watches.set(id, watch);
    void keepLooking(id, watch);
  }
  return () => watch.listeners.delete(listener);
}

/** Server-sent events: the room now and after each change, and `null` as a sign of life. */
export async function roomEvents(round: Round): Promise<Response> {
  const first = await eventOf(round);
  let stop = (): void => {};
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      controller.enqueue(first);
      if (round.phase === "ENDED") return controller.close();
      stop = listen(round, (event, isLast) => {
        controller.enqueue(event);
        if (!isLast) return;
        stop();
        controller.close();
      });
    },
    cancel: () => stop(),
  });
  return new Response(stream, {
    headers: {
      "content-type": "text/event-stream",
      "cache-control": "no-store, no-transform",
      // Tells nginx not to buffer.
      "x-accel-buffering": "no",
    },
  });
}
