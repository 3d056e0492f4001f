"""From a sequence to quantities, batches and transfers, and on to a plan."""
