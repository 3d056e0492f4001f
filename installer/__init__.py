"""First-run set-up, and the builds for workstations."""
