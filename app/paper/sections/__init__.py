"""The parts of the printed pack. Each writes itself onto a `Composer`, unless it has nothing to say."""
