"""Permutation group algorithms with proven answers.

Points count from 0, a permutation is the list of its images, and products act left to right.

>>> Group([[1, 2, 0], [1, 0, 2]]).order()
6
"""

import importlib as _importlib
import typing as _typing

from . import _c, _methods
from ._blackbox import BlackBox
from ._errors import (
    Error,
    InternalError,
    InterruptedCall,
    InvalidArgumentError,
    LimitError,
    OutOfMemoryError,
    ParseError,
    PreconditionError,
)
from ._group import Group
from ._matrices import MatrixAction, MatrixGroup
from ._methods import *  # noqa: F403
from ._objects import Object
from ._perm import Perm, PermLike
from ._results import (
    Homomorphism,
    Module,
    Orbit,
    PolycyclicSequence,
    Recognition,
    SimpleType,
    StabilizerChain,
)
from ._series import Series
from ._settings import Progress, methods, progress_bar, settings
from ._sparse import SparsePerms
from ._text import Notation, formats
from ._words import Presentation, Program

__version__: str = _c.version().decode()

__all__ = [
    "BlackBox",
    "Error",
    "Group",
    "Homomorphism",
    "InternalError",
    "InterruptedCall",
    "InvalidArgumentError",
    "LimitError",
    "MatrixAction",
    "MatrixGroup",
    "Module",
    "Notation",
    "Object",
    "Orbit",
    "OutOfMemoryError",
    "ParseError",
    "Perm",
    "PermLike",
    "PolycyclicSequence",
    "PreconditionError",
    "Presentation",
    "Program",
    "Progress",
    "Recognition",
    "Series",
    "SimpleType",
    "SparsePerms",
    "StabilizerChain",
    "formats",
    "methods",
    "progress_bar",
    "settings",
]
__all__ += _methods.__all__

# The generated methods return these classes, which are defined after them.
vars(_methods).update({name: globals()[name] for name in __all__})

# Pickles name a class by its module, and must not depend on how the package is divided.
for _class in (Group, Perm, Notation, Orbit, SimpleType, Error, *Error.__subclasses__()):
    _class.__module__ = __name__

if not _typing.TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Imports `permgrp.sympy` at its first use, since it needs SymPy and the rest of the package does not."""
        if name == "sympy":
            return _importlib.import_module(".sympy", __name__)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
