"""One module for each command, with `add_to(subparsers)` and `run(args)`, and what they share."""
