export const EXAMPLES = [
  {
    title: "Two names, one list",
    source: `mine = [1, 2]
yours = mine
yours.append(3)
yours = yours + [4]
print(mine)
`,
  },
  {
    title: "A grid of one row",
    source: `grid = [[0] * 3] * 3
grid[0][0] = 7
print(grid)
`,
  },
  {
    title: "Shallow and deep copies",
    source: `from copy import deepcopy

teams = [["Ada"], ["Bo"]]
shallow = teams[:]
deep = deepcopy(teams)
teams[0].append("Cy")
print(shallow)
print(deep)
`,
  },
  {
    title: "A default that remembers",
    source: `def pack(item, bag=[]):
    bag.append(item)
    return bag

first = pack("map")
second = pack("rope")
print(first)
`,
  },
  {
    title: "Functions made in a loop",
    source: `def make_adders():
    adders = []
    for n in (1, 2):
        adders.append(lambda x: x + n)
    return adders

add_one, add_two = make_adders()
print(add_one(10), add_two(10))
`,
  },
  {
    title: "Objects in a ring",
    source: `class Node:
    def __init__(self, name):
        self.name = name
        self.next = self

a = Node("a")
b = Node("b")
a.next, b.next = b, a
print(a.next.next.name)
`,
  },
] as const;
