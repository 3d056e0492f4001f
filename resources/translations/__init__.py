"""The translations: a `.ts` catalogue for each language, and the `.qm` that Qt compiles from it."""
