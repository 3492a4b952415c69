/**
 * V8 compiles each function of the interpreter and the tracer at its first call, and makes it fast
 * only after many. These programs do what exercises usually do, so that no learner waits for that.
 * They are short, because most of a short trace's time goes to what happens once in each job.
 */
export const WARM_UP = [
  `a = b = [[0] * 2, [1, -1], {1, 2}, "text"]
c, d = a[:], list(a)
b[0][1:] = a[1] + [1 / 2]
a.append(c.pop().upper()); a[1].sort(); a.extend(d); a.reverse(); a.remove("text")
if len(a) > 6 and a is b or a == d:
    del a[0]
print(a, 1 in c, b is not d)
`,
  `def grow(target, seen=[], *rest, **named):
    global count
    seen += [lambda: target]
    count = len(seen)
    return target
for n in range(2):
    x = grow([n], key=n)
print(f"{x!r} {count:>3}", "%d %s" % (n, 2.5), sep=", ")
`,
  `class Box:
    shared = []
    def __init__(self, *items, label=None):
        self.items = {str(item): [item, (item, 0.5)] for item in items}
    def __repr__(self):
        return "Box(" + ", ".join(self.items) + ")"
class Bag(Box):
    def __init__(self):
        super().__init__(1)
box = Bag()
box.shared.append(box)
print(box.shared, isinstance(box, Box), type(box).__name__)
`,
  `import copy
rows = [[i * j for j in range(2)] for i in (1, 2) if i]
one, other = copy.copy(rows), copy.deepcopy(rows)
for i, (row, twin) in enumerate(zip(one, other)):
    row[i] += 10
    twin.insert(0, max(row) // 2)
print(sorted(rows, key=sum), other[::-1], id(one) == id(rows))
`,
  `d = dict(a=[1], b=(2,))
e = {**d, "c": {3} | set("ab")}
d.setdefault("z", []).append(d.get("b"))
e.update(d.copy())
for key, value in d.items():
    print(key, value, list(e.keys()))
first, *others = "a b c".replace("a", "x").strip().split()
while others:
    first += others.pop(0)
`,
  `t = ([1], "a")
try:
    t[0] += [2]
except TypeError as error:
    print(error, t)
def counter():
    n = 0
    def step():
        nonlocal n
        n += 1
        yield n
    return step
print(next(counter()()), sum(n for n in t[0]))
t.missing
`,
] as const;
