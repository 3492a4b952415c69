import { LIMITS } from "../limits";
import { buildImage } from "./boot";
import { isInterruption } from "./deadline";
import type { Job, JobReply, Request } from "./protocol";
import { Sandbox } from "./sandbox";
import { WARM_UP } from "./warm-up";

let sandbox: Sandbox | undefined;
let isWarm = false;

function perform(ready: Sandbox, job: Job): JobReply | null {
  try {
    return ready.perform(job);
  } catch (error) {
    if (isInterruption(error)) return null;
    throw error;
  }
}

function answer(message: Request): unknown {
  if (message.request === "build") return buildImage(message);
  if (message.request === "start") {
    sandbox = new Sandbox(message);
    return null;
  }
  if (!sandbox) throw new Error("The sandbox has not been started");
  if (message.request !== "image") return perform(sandbox, message);
  const { hashSeed, image } = message;
  sandbox.addImage(hashSeed, image);
  const vary = { hashSeed, randomSeed: 0, clock: 0, addresses: 0 };
  // Compiling what every job needs must not count against the first job's time limit.
  if (!isWarm)
    sandbox.perform({ request: "trace", source: WARM_UP[0], vary, timeMs: LIMITS.runMs });
  isWarm = true;
  // Starting up leaves much garbage, which would otherwise be collected in one of the first jobs.
  globalThis.gc?.();
  return null;
}

process.on("message", (message: Request) => {
  process.send?.({ reply: answer(message) }, (error: Error | null) => {
    if (error) process.exit();
    if ("vary" in message) sandbox?.clean(message.vary.hashSeed);
  });
});
process.on("disconnect", () => process.exit());
// Ctrl-C reaches the whole process group, and the parent may still have jobs to finish.
process.on("SIGINT", () => {});
process.send?.({ reply: null });
