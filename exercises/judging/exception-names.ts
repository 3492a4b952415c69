/** The same suggestions are offered for every program, so they give nothing away. */
export const COMMON_EXCEPTIONS = [
  "AttributeError",
  "IndexError",
  "KeyError",
  "NameError",
  "RecursionError",
  "RuntimeError",
  "StopIteration",
  "TypeError",
  "UnboundLocalError",
  "ValueError",
  "ZeroDivisionError",
];

export const BUILT_IN_EXCEPTIONS = [
  ...COMMON_EXCEPTIONS,
  ...`ArithmeticError AssertionError BaseException BufferError EOFError Exception ExceptionGroup
    FileNotFoundError FrozenInstanceError GeneratorExit ImportError IndentationError IOError
    KeyboardInterrupt LookupError MemoryError ModuleNotFoundError NotImplementedError OSError
    OverflowError PermissionError ReferenceError StopAsyncIteration SyntaxError SystemError
    SystemExit TabError TimeoutError UnicodeDecodeError UnicodeEncodeError UnicodeError`.split(
    /\s+/,
  ),
];
