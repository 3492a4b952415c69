import { LIMITS } from "../limits";
import { buildImage } from "./boot";
import type { Request } from "./protocol";
import { Sandbox } from "./sandbox";

/** V8 compiles each function of the interpreter at its first call: not on a learner's time. */
const WARM_UP = `
import ast, json
class Box:
    def fill(self, *items):
        self.items = {str(item): [item, (item, 0.5)] for item in items}
        return (name for name in sorted(self.items))
try:
    print(list(Box().fill(1, 2)), f"{Box.__name__!r}", json.dumps({}), compile(ast.parse("a"), "", "exec").b)
except AttributeError as error:
    print(error)
`;

let sandbox: Sandbox | undefined;

function answer(message: Request): unknown {
  if (message.request === "build") return buildImage(message);
  if (message.request === "start") {
    sandbox = new Sandbox(message);
    return null;
  }
  if (!sandbox) throw new Error("The sandbox has not been started");
  if (message.request !== "image") return sandbox.perform(message);
  const { hashSeed, image } = message;
  sandbox.addImage(hashSeed, image);
  const vary = { hashSeed, randomSeed: 0, clock: 0, addresses: 0 };
  sandbox.perform({ request: "trace", source: WARM_UP, vary, timeMs: LIMITS.runMs });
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
