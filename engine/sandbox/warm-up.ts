/**
 * V8 compiles each function of the interpreter and the tracer at its first call. A worker runs this
 * program, which does what exercises usually do, so that no learner waits for that.
 */
export const WARM_UP = `
import ast, copy, json
class Box:
    shared = []
    def __init__(self, *items, label=None):
        self.items = {str(item): [item, (item, 0.5)] for item in items}
    def names(self):
        return (name for name in sorted(self.items))
def grow(target, seen=[]):
    global count
    seen += [lambda: target]
    count = len(seen)
    return target
for n in range(12):
    a = b = [[0] * 2, [n, -n], {1, 2}, "text"]
    c, d = a[:], copy.deepcopy(a)
    b[0][1:] = grow(a)[1] + [n / 2]
    a.append(c.pop().upper()); a[1].sort(); a.extend(d); a.reverse(); a.remove("text")
    while len(a) > 6 and a is b or a == d:
        del a[0]
print(a, list(zip(b, enumerate(Box(1, 2).names()))), f"{Box.__name__!r} {n:>3}", 1 in c, dict(a=1))
try:
    print(json.dumps({}), compile(ast.parse("a"), "", "exec").b)
except AttributeError as error:
    print(error)
`;
