"""Values that no valid plan can beat. docs/bounds.md gives the reasoning."""

from solver.bounds.ladder import bounds

__all__ = ["bounds"]
