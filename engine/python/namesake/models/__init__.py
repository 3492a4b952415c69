"""Wrong models of Python that can be run: each is a rewrite of the syntax tree."""

from namesake.models.trials import ids, rewrite, survey, try_all

__all__ = ["ids", "rewrite", "survey", "try_all"]
