import { expect, test } from "vitest";
import { constructsOf } from "./constructs";

test.each([
  ["a = b = [1]\nif a is b:\n    print(a[0] * 2 ** 3, (a, b))", ""],
  ['print("for x in y: del x[:]")  # try', ""],
  ["a[:] = a[::2]", "slice"],
  ["first, *rest = a", "star"],
  ["stock += map(int, typed)", "augmented,iterator"],
  ["try:\n    d = {1: 2}\nexcept KeyError:\n    pass", "try,dict"],
  ["import copy, heapq as h\nfrom os.path import *", "import copy,import heapq,import os"],
  ["def f(x=1):\n    global y", "function,default,global"],
  ["class A:\n    def __init__(self): pass", "class,function"],
  ["class A:\n    def __iadd__(self, other): pass", "class,function,special method"],
  ["sum(x for x in v)", "generator"],
  ["[lambda: x for x in v]", "comprehension,lambda"],
  [">>> for x in v:\n...     del x\n>>> v", "loop,del"],
])("the constructs of %j", (program, expected) => {
  expect(constructsOf([program]).join()).toBe(expected);
});
