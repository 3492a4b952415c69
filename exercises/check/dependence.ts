import type { Engine } from "@/engine/engine";
import { bareCode } from "@/engine/source/segments";
import type { JobOptions, Run, RunOptions, Variation } from "@/engine/types";
import type { Variant } from "../exercise";
import { stringsIn } from "../format/python-text";
import { KINDS } from "../kinds/registry";
import { recordsIn } from "../kinds/scaffold";
import { fileLine, type FoundKey } from "../prepare";
import type { Problem } from "../types";

/** One way in which another run of a program may differ from ours. */
interface Dependence {
  /** Only programs that match can depend on it, and the first line that does is reported. */
  sign: RegExp;
  /** Variations of the engine, or worlds of engine/python/namesake/kinds/portability.py. */
  trials: (Variation | string)[];
  /** What shows the dependence in the key itself. */
  telltale?: RegExp;
  message: string;
}

const seeds = (name: keyof Variation, count: number): Variation[] =>
  Array.from({ length: count }, (_, index) => ({ [name]: index + 1 }));

const SET = /\b(frozen)?set\b|\{[^:{}\n]+\}|\{[^:{}\n]*[([\n]|\.(keys|items)\(\)\s*[-&|^]/;
const MARK_IT = 'Add "cpythonOnly: true" to the front matter, so that the learner is told.';

const UNSTABLE: Dependence[] = [
  {
    sign: /\b(np|numpy)\.random\b|\bfrom numpy import .*(\brandom\b|\*)/,
    trials: seeds("randomSeed", 16),
    message:
      "The output depends on NumPy's random numbers, and Namesake's are other ones, even after a seed. Write the numbers out, or print something that does not depend on them.",
  },
  {
    sign: /\b(random|secrets|uuid|urandom)\b/,
    trials: seeds("randomSeed", 16),
    message: "The output depends on unseeded randomness. Call random.seed(1) first, or do without.",
  },
  {
    sign: /\b(time|datetime|timeit|calendar)\b/,
    trials: seeds("clock", 6),
    message: "The output depends on the clock. Use a fixed date or time.",
  },
  {
    sign: /\S/,
    trials: [],
    telltale: /\bat 0x[\da-f]{4}/,
    message:
      "The output depends on a memory address. Give the class a __repr__, or print something else.",
  },
  {
    sign: /\bid\b|\bobject\b|__repr__|\bhash\b/,
    trials: [...seeds("addresses", 3), "mirrored"],
    message: "The output depends on a memory address. Compare with `is`, and print no id().",
  },
  {
    sign: /\bhash\b/,
    trials: ["wide"],
    message: "The output depends on a hash, which changes with the hash seed and the word size.",
  },
  {
    sign: SET,
    trials: ["reordered"],
    message:
      "The output depends on the order of a set, which changes with the hash seed or the word size. Use sorted(...) of it.",
  },
  {
    sign: new RegExp(`${SET.source}|\\bhash\\b|__hash__`),
    trials: [{ hashSeed: 1 }],
    telltale: /\{(?=[^{}:]*')(?:[^{}:'()]|'[^']*'|\([^()]*\))+?, [^{}:]*\}/,
    message:
      "The output depends on the hash seed, as the order of a set of strings does. Print sorted(...) of it.",
  },
  {
    sign: /\b(getsizeof|maxsize|calcsize)\b/,
    trials: ["wide"],
    message: "The output depends on the word size: it differs between 32-bit and 64-bit Python.",
  },
];

const ALWAYS_UNSTABLE = /\b(__sizeof__|__basicsize__|__itemsize__|hash_info|architecture)\b/;
const MACHINE =
  /\bos\.(getpid|getcwd|cpu_count|environ|name|uname)\b|\bsys\.(version(_info)?|platform|executable)\b|\bimport platform\b/;
const FREEING = /\b(__del__|weakref|getrefcount)\b|\b(import|from)\b.*\bgc\b/;
const CLEAN_UP = /\b(finally|GeneratorExit|with)\b/;
const IDENTITY = /\bis\b(?!\s+(not\s+)?(None|True|False)\b)|\bid\b/;

/** What a variant's key depends on that would differ on a learner's own Python. */
export async function findDependence(
  engine: Engine,
  variant: Variant,
  { keyed }: FoundKey,
  job: JobOptions,
): Promise<Problem[]> {
  const { source, scaffold } = keyed;
  const key = JSON.stringify(keyed.key);
  const run = (trial: Variation | string): Promise<Run> => {
    const options: RunOptions =
      typeof trial === "string"
        ? { rewrite: { entry: "kinds.portability.rewrite", args: { world: trial, scaffold } } }
        : { rewrite: scaffold ?? undefined, vary: trial };
    return engine.run(source, { ...job, ...options });
  };
  const changes = async (trials: Dependence["trials"]) => {
    for (const trial of trials) {
      const other = KINDS[variant.kind].read(await run(trial), keyed.layout);
      if (JSON.stringify(other) !== key) return true;
    }
    return false;
  };
  const at = (sign: RegExp, message: string, text = source): Problem[] => {
    const found = text.split("\n").findIndex((line) => sign.test(line));
    return [{ line: fileLine(variant, Math.max(found, 0) + 1), message }];
  };

  const linePrinting = async (telltale?: RegExp) => {
    const { trace } = await engine.trace(source, { ...job, rewrite: scaffold ?? undefined });
    return trace.steps.find(({ events }) =>
      events.some((event) => event.event === "printed" && telltale?.test(event.text)),
    )?.line;
  };

  // The whole source is searched, since f-strings and checkpoint comments hold code too.
  for (const { sign, trials, telltale, message } of UNSTABLE) {
    if (!sign.test(source)) continue;
    // A diagram shows no address, and a set's members in sorted order.
    const shown = variant.kind === "arrows" ? undefined : telltale?.exec(key)?.[0];
    if (shown && !stringsIn(source).some((text) => text.includes(shown))) {
      return [{ line: fileLine(variant, await linePrinting(telltale)), message }];
    }
    if (await changes(trials)) return at(sign, message);
  }
  const code = bareCode(source);
  if (ALWAYS_UNSTABLE.test(code))
    return at(ALWAYS_UNSTABLE, "The output depends on the word size.", code);
  if (MACHINE.test(code))
    return at(MACHINE, "The output depends on the machine, or on its version of Python.", code);
  if (variant.cpythonOnly) return [];

  const freeing = `The moment at which an object is freed is CPython's own. ${MARK_IT}`;
  if (FREEING.test(code)) return at(FREEING, freeing, code);
  if (/\byield\b/.test(code) && CLEAN_UP.test(code) && (await changes(["lasting"])))
    return at(CLEAN_UP, freeing, code);
  if (!IDENTITY.test(source)) return [];
  if (/\bid\b/.test(source) && (await changes(["lasting"]))) {
    return at(/\bid\b/, `Only CPython is sure to reuse the id of a freed object. ${MARK_IT}`);
  }
  const tests = async (world: string) =>
    recordsIn((await run(world)).stdout).filter((each) => "identical" in each);
  const usual = await tests("usual");
  const unshared = usual.length > 0 ? await tests("unshared") : [];
  const lucky = [...usual, ...unshared].find(({ identical }) => !identical);
  const message = `Whether equal numbers, strings or tuples are one object depends on CPython's interning. ${MARK_IT}`;
  return lucky ? [{ line: fileLine(variant, lucky.at), message }] : [];
}
