"""The run search: packs a plant for the compiled search, steers that, and reads plans back from it."""
