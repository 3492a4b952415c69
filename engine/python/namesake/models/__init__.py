"""Wrong models of Python that can be run: each is a rewrite of the syntax tree."""

from namesake.models.drawing import drawn
from namesake.models.trials import ids, rewrite, survey, try_all

__all__ = ["drawn", "ids", "rewrite", "survey", "try_all"]
