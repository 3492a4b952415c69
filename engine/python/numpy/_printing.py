"""`str` and `repr` of an array."""

from collections.abc import Callable
from decimal import Context
from math import inf, isfinite
from typing import Any

from ._array import ndarray, result, to_list
from ._dtypes import BOOL, FLOAT
from ._indexing import get_item
from ._keys import along
from ._layout import whole
from ._refusal import refuse

LINE_WIDTH = 75
MOST_ELEMENTS = 1000
EDGE = 3
"""An array of more than the most elements shows this many at each end of each axis."""

_EXACT = Context(prec=17)

type Format = Callable[[Any], str]

options: dict[str, Any] = {}
"""Those that the program has set."""


def set_printoptions(precision: int | None = None, *, suppress: bool | None = None) -> None:
    if precision is not None:
        options["precision"] = whole(precision) if precision >= 0 else refuse("negative precision")
    if suppress is not None:
        options["suppress"] = suppress


def _digits(x: float, style: str) -> tuple[str, str, str]:
    """What stands before the point, after it, and in the exponent: as few digits as will do."""
    precision = options.get("precision", 8)
    text = format(_EXACT.normalize(_EXACT.create_decimal(repr(x))), style)
    if len(text.partition("e")[0].partition(".")[2]) > precision:
        text = f"{x:.{precision}{style}}"
    number, _, exponent = text.partition("e")
    before, _, after = number.partition(".")
    return before, after.rstrip("0"), exponent


def _float_format(items: list[float]) -> Format:
    finite = list(filter(isfinite, items))
    sizes = [abs(x) for x in finite if x] or [1.0]
    has_small = min(sizes) < 1e-4 or max(sizes) / min(sizes) > 1000
    is_scientific = max(sizes) >= 1e8 or (has_small and not options.get("suppress"))
    parts = [_digits(x, "e" if is_scientific else "f") for x in finite]
    left, decimals = (max((len(part[n]) for part in parts), default=0) for n in (0, 1))
    powers = max([2, *(len(exponent) - 1 for _, _, exponent in parts)])
    right = decimals + (powers + 2 if is_scientific else 0)
    if len(finite) < len(items):
        left = max(left, 3 + (-inf in items) - right - 1)

    def show(x: float) -> str:
        if not isfinite(x):
            return str(x).rjust(left + 1 + right)
        if is_scientific:
            number, _, exponent = f"{x:#.{decimals}e}".partition("e")
            return f"{number}e{int(exponent):+0{powers + 1}}".rjust(left + 1 + right)
        before, after, _ = _digits(x, "f")
        return f"{before.rjust(left)}.{after.ljust(right)}"

    return show


def _format_for(a: ndarray, items: list[Any]) -> Format:
    if a._dtype is FLOAT:
        return _float_format(items)
    width = 5 if a._dtype is BOOL and a._shape else max(len(str(item)) for item in items)
    return lambda item: str(item).rjust(width)


def _shown(a: ndarray) -> tuple[Any, list[bool]]:
    """The elements to print as nested lists, and which axes have a gap in the middle."""
    gaps = [a.size > MOST_ELEMENTS and length > 2 * EDGE for length in a._shape]
    for axis in (axis for axis, has_gap in enumerate(gaps) if has_gap):
        a = get_item(a, along(axis, [*range(EDGE), *range(-EDGE, 0)]))
    return to_list(a), gaps


def _leaves(nested: Any) -> list[Any]:
    return [leaf for part in nested for leaf in _leaves(part)] if type(nested) is list else [nested]


def _block(nested: Any, gaps: list[bool], show: Format, comma: str, indent: int, width: int) -> str:
    """`indent` is the column after this block's opening bracket."""
    if not gaps:
        return show(nested)
    parts = [_block(part, gaps[1:], show, comma, indent + 1, width - 1) for part in nested]
    if gaps[0]:
        parts.insert(EDGE, "...")
    margin = " " * indent
    if len(gaps) > 1:
        return "[" + (comma + "\n" * (len(gaps) - 1) + margin).join(parts) + "]"
    lines = [margin + parts[0]]
    for word in parts[1:]:
        lines[-1] += f"{comma} "
        if len(lines[-1]) + len(word) > width - 1:
            lines[-1:] = [lines[-1].rstrip(), margin]
        lines[-1] += word
    return "[" + "\n".join(lines)[indent:] + "]"


def _body(a: ndarray, comma: str, indent: int, width: int) -> str:
    if a.size == 0:
        return "[]"
    nested, gaps = _shown(a)
    return _block(nested, gaps, _format_for(a, _leaves(nested)), comma, indent + 1, width)


def array_str(a: ndarray) -> str:
    return _body(a, "", 0, LINE_WIDTH) if a._shape else str(result(a))


def array_repr(a: ndarray) -> str:
    start = "array("
    text = start + _body(a, ",", len(start), LINE_WIDTH - 1)
    hides_shape = a.size > MOST_ELEMENTS or (a.size == 0 and a._shape != (0,))
    extras = [f"shape={a._shape}"] * hides_shape + [f"dtype={a._dtype}"] * (a.size == 0)
    if not extras:
        return f"{text})"
    ending = f"{', '.join(extras)})"
    fits = len(text.rpartition("\n")[2]) + len(ending) + 2 <= LINE_WIDTH
    return f"{text}, {ending}" if fits else f"{text},\n{' ' * len(start)}{ending}"
