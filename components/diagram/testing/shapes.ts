/** One program for each thing that the diagram draws, and for what is hard to lay out. */
export const SHAPE_PROGRAMS = {
  aliases: "a = [1, 2, 3]\nb = a\nc = a[:]\nb.append(4)",
  rebinding: "a = [1, 2]\nb = a\nb = b + [3]",
  freeing: "a = [[1], [2]]\nkept = a[0]\na = 'gone'",
  repeat: "row = [0, 0, 0]\ngrid = [row] * 3\ngrid[0][1] = 7",
  copies: "import copy\na = [[1, 2], [3]]\nb = a[:]\nc = copy.deepcopy(a)\na[1].append(4)",
  tuple: "t = ([1], 'x')\nempty = ()\nt[0] += [2]",
  named:
    "import collections\nP = collections.namedtuple('P', 'x tags')\np = P(1, [])\nq = P(2, p.tags)",
  dict: "tags = {'new', 'sale'}\nd = {'tags': tags, (1, 2): 'point', 'n': 3}\nd['all'] = d['tags']",
  instances: `class Cart:
    items = []
    def __init__(self, owner):
        self.owner = owner
    def add(self, item):
        self.items.append(item)
a = Cart('Ada')
b = Cart('Bo')
prices = {a: 3}
a.add('tea')`,
  defaults: "def add(item, bag=[]):\n    bag.append(item)\n    return bag\nx = add(1)\ny = add(2)",
  closures: `def counter():
    n = 0
    def up():
        nonlocal n
        n += 1
    def read():
        return n
    return up, read
up, read = counter()
up()`,
  iterators: "xs = [10, 20, 30]\none = iter(xs)\ntwo = iter(xs)\nnext(one)\nnext(one)",
  generators:
    "def each(items):\n    for item in items:\n        yield item\nxs = [1, 2]\ng = each(xs)\nfirst = next(g)",
  views:
    "import weakref\nd = {'a': 1}\nkeys = d.keys()\nraw = bytearray(b'abc')\nview = memoryview(raw)[1:]\ns = {1}\nw = weakref.ref(s)\nd['b'] = 2",
  cycles: "a = [1]\na.append(a)\nx = {}\ny = {'x': x}\nx['y'] = y",
  garbage: "a = []\nb = [a]\na.append(b)\ndel a\ndel b\nc = 1",
  ring: `class Node:
    def __init__(self, value):
        self.value = value
        self.next = None
head = tail = Node(0)
for i in range(1, 5):
    tail.next = Node(i)
    tail = tail.next
tail.next = head`,
  big: "numbers = list(range(5000))\nrows = [[n] for n in range(40)]\nnames = {n: str(n) * 30 for n in range(30)}\nrows[20] = 0",
  recursion:
    "def down(n, seen):\n    seen.append(n)\n    return seen if n == 0 else down(n - 1, seen)\ndown(12, [])",
  scripts:
    "名前 = ['日本語のテキストがとても長い場合', '🙂🙂', 'é']\na_very_long_name_for_a_single_list_of_things = 名前",
};
