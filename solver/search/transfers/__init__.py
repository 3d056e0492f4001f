"""The transfers and extra sales that suit a plan on the clock, whose runs stay as they are."""
