import { parser } from "@lezer/python";

/**
 * A piece of Python that a beginner may not have seen, such as `try` or `import heapq`. Names,
 * lists, tuples, indexing, calls, `if` and arithmetic are taken as known.
 */
export type Construct = string;

type Cursor = ReturnType<ReturnType<typeof parser.parse>["cursor"]>;

const BY_NODE: Record<string, Construct> = {
  Slice: "slice",
  ForStatement: "loop",
  WhileStatement: "loop",
  DictionaryExpression: "dict",
  SetExpression: "set",
  ArrayComprehensionExpression: "comprehension",
  DictionaryComprehensionExpression: "comprehension",
  SetComprehensionExpression: "comprehension",
  ComprehensionExpression: "generator",
  YieldStatement: "generator",
  YieldExpression: "generator",
  UpdateStatement: "augmented",
  DeleteStatement: "del",
  FunctionDefinition: "function",
  LambdaExpression: "lambda",
  ScopeStatement: "global",
  Decorator: "decorator",
  ClassDefinition: "class",
  TryStatement: "try",
  WithStatement: "with",
};

/** By a node's parent and its own name, for what the grammar gives no node. */
const BY_PLACE: Record<string, Construct> = {
  "ParamList AssignOp": "default",
  "ArgList for": "generator",
};

const BY_CALL = new Map<string, Construct>([
  ["dict", "dict"],
  ["set", "set"],
  ["frozenset", "set"],
  ["iter", "iterator"],
  ["next", "iterator"],
  ["map", "iterator"],
  ["filter", "iterator"],
]);

const PROMPT = /^(>>>|\.\.\.)( |$)/gm;
const SPECIAL_METHOD = /^__(?!init__)\w+__$/;

function modulesIn(statement: string): string[] {
  const [, from, listed = ""] = /^(?:from\s+(\w+)|import\s+(.+))/.exec(statement) ?? [];
  return from ? [from] : listed.split(",").flatMap((each) => /\w+/.exec(each)?.[0] ?? []);
}

function constructsAt({ name, node, from, to }: Cursor, source: string): Construct[] {
  const [text, parent] = [source.slice(from, to), node.parent?.name];
  if (name === "ImportStatement") return modulesIn(text).map((module) => `import ${module}`);
  if (name === "*" || name === "**")
    return parent === "ImportStatement" || parent === "ArithOp" ? [] : ["star"];
  if (name === "VariableName" && parent === "FunctionDefinition")
    return SPECIAL_METHOD.test(text) ? ["special method"] : [];
  const called = name === "VariableName" && parent === "CallExpression" && BY_CALL.get(text);
  const found = called || (BY_NODE[name] ?? BY_PLACE[`${parent} ${name}`]);
  return found ? [found] : [];
}

/** Of programs or `>>>` sessions, in the order in which they first appear. */
export function constructsOf(programs: readonly string[]): Construct[] {
  const found = new Set<Construct>();
  for (const program of new Set(programs)) {
    const source = program.replace(PROMPT, "");
    for (const cursor = parser.parse(source).cursor(); cursor.next();) {
      for (const construct of constructsAt(cursor, source)) found.add(construct);
    }
  }
  return [...found];
}
