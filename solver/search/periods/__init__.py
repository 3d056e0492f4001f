"""The period search: chooses what each line makes in each period, and sizes that by linear programme."""
