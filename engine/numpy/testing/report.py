# Follows `LINES = [...]`, in NumPy and in the sandbox alike. Runs each line, then prints all that
# there is to know of the arrays: their values, their bases and which of them share memory.
import copy

import numpy as np

names = {"np": np, "copy": copy}
for line in LINES:  # noqa: F821
    print(">", line)
    try:
        exec(line, names)
    except Exception as error:
        print(type(error).__name__, error)
    if line[1:3] == " =":
        print(repr(names.get(line[0])))

arrays = {name: a for name, a in names.items() if len(name) == 1 and type(a) is np.ndarray}
for name, a in arrays.items():
    same = [other for other, b in arrays.items() if b is a]
    base = [other for other, b in arrays.items() if b is a.base] or getattr(a.base, "shape", None)
    sharing = [other for other, b in arrays.items() if np.shares_memory(a, b)]
    flags = a.flags.c_contiguous, a.flags.f_contiguous, a.flags.writeable
    print(name, a, a.dtype, same, base, sharing, flags, min(a.shape, default=0) > 1 and a.strides)
