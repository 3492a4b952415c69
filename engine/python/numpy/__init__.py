"""
Namesake's own subset of NumPy 2.4, for arrays of int64, float64 and bool. It is checked
against NumPy itself, and refuses by name all that it does not have. See docs/numpy.md.
"""

import math as _math

from . import (
    _arithmetic,
    _array,
    _creation,
    _dtypes,
    _joining,
    _methods,
    _namespace,
    _placing,
    _printing,
    _reductions,
    _shaping,
    _ufuncs,
    _views,
    linalg,
    random,
)

_OFFERED = {
    _arithmetic: "matmul outer around clip array_equal isclose allclose",
    _array: "ndarray",
    _creation: """array asarray copy zeros ones empty full zeros_like ones_like empty_like full_like
        arange linspace eye identity diag fill_diagonal triu tril""",
    _dtypes: "dtype generic number integer floating int64 float64 bool_",
    _joining: """concatenate stack vstack hstack column_stack append delete insert tile roll pad
        meshgrid dstack""",
    _methods: "ndenumerate ndindex",
    _placing: """putmask argwhere flatnonzero isin triu_indices tril_indices diag_indices
        unravel_index where ix_ copyto""",
    _printing: "set_printoptions",
    _reductions: "amax amin count_nonzero diff sort unique median",
    _shaping: """reshape transpose expand_dims flip fliplr flipud split hsplit vsplit array_split
        shares_memory may_share_memory""",
    _views: "moveaxis rot90 atleast_1d atleast_2d ascontiguousarray asfortranarray s_",
}
_SYNONYMS = {"abs": "absolute", "mod": "remainder", "true_divide": "divide", "pow": "power"}


def _reset() -> None:
    """Forgets what a program has set, for the next one in the same interpreter."""
    _printing.options.clear()
    random._seed(0)


_namespace.publish(
    globals(),
    **_ufuncs.UFUNCS
    | _methods.FUNCTIONS_AND_METHODS
    | {name: getattr(module, name) for module, names in _OFFERED.items() for name in names.split()}
    | {synonym: _ufuncs.UFUNCS[name] for synonym, name in _SYNONYMS.items()},
    shape=lambda a: _array.to_array(a)._shape,
    ndim=lambda a: _array.to_array(a).ndim,
    size=lambda a: _array.to_array(a).size,
    asanyarray=_creation.asarray,
    bool=_dtypes.bool_,
    int_=_dtypes.int64,
    double=_dtypes.float64,
    True_=_dtypes.TRUE,
    False_=_dtypes.FALSE,
    newaxis=None,
    nan=_math.nan,
    inf=_math.inf,
    pi=_math.pi,
    e=_math.e,
    linalg=linalg,
    random=random,
)
