import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { sharedEngine } from "../../engine";
import { readRuntime } from "../../pool/shipped";
import { syntaxNodes } from "./statements";

const AWKWARD = String.raw`
a = b, *c = d[1:2, ::3][e:], f"{g!r:>{h}} {{i}} {j['k']=}" rf'\{l}', -m ** -n, 1if o else.5e-3
with p as q, r() as (s, t), (u): pass
with (p as q, r): del v, [w.x, y[0]]; z += yield
match a, b:
    case [1, c, *d] | {"k": e} if e is not None and not f in g: match = case(h)
async def f[T](a: int = b, /, *c: d, e=lambda g, h=i: (j := g), **k) -> l: await m.n(o, p=q, *r, **s) ** 2
@t.u(v)
class W(X, y=Z): 名前: list[int] = [a async for a in b if c if d for e, (f, g) in h]; i: int
try: raise a from b
except* (C, D) as e: assert f < g <= h, {i: j, **k}
for a, in *b, c: print({d for d in e}, (f for f in g), sum(h for h in i), () , '''
#''' "x", j \
    .k)  # (
type A[T] = list[T]
`;

/** Annotations, patterns and type aliases are not evaluated where they stand, so they have no nodes. */
const SPANS = `import ast
lines = source.split("\\n")
starts = [0]
for line in lines: starts.append(starts[-1] + len(line) + 1)
def index(line, column): return starts[line - 1] + len(lines[line - 1].encode()[:column].decode())
def walk(node):
    if isinstance(node, ast.TypeAlias) or isinstance(node, ast.AnnAssign) and not node.value: return
    for field, value in ast.iter_fields(node):
        if field not in ("annotation", "returns", "pattern", "type_params"):
            for child in value if isinstance(value, list) else [value]:
                if isinstance(child, ast.AST): walk(child)
    if isinstance(node, ast.expr) and not isinstance(node, (ast.Constant, ast.JoinedStr, ast.FormattedValue, ast.Slice, ast.Starred)):
        role = type(getattr(node, "ctx", ast.Load())).__name__[0]
        print(f"{role}{index(node.lineno, node.col_offset)}-{index(node.end_lineno, node.end_col_offset)}")
walk(ast.parse(source))`;

const UNLISTED = ["literal", "f-string", "field", "group", "definition", "augmented"];

async function compare(source: string, assignment: string): Promise<void> {
  const { stdout, error } = await sharedEngine().run(`${assignment}\n${SPANS}`);
  const spans = syntaxNodes(source)
    .filter(({ kind }) => !UNLISTED.includes(kind))
    .filter((node) => !((node.isInvoked || node.role === "delete") && node.kind === "tuple"))
    .filter((node) => !(node.parent?.kind === "augmented" && node.parent.children[0] === node))
    .map(({ role, start, end }) => `${role[0]?.toUpperCase()}${start}-${end}`);
  expect(error).toBeNull();
  expect(spans.sort()).toEqual(stdout.trim().split("\n").sort());
}

test("awkward syntax has the places that CPython gives it", () =>
  compare(AWKWARD, `source = ${JSON.stringify(AWKWARD)}`));

const library = unzipSync(readRuntime().stdlib);

test.each(["dataclasses", "traceback"])("so has the module %s", (name) =>
  compare(
    Buffer.from(library[`${name}.py`] ?? []).toString(),
    `import zipimport\nsource = zipimport.zipimporter("/lib/python314.zip").get_source("${name}")`,
  ),
);
