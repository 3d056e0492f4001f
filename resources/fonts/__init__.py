"""Lotwright Sans: fixed weights of the Noto fonts. `python -m resources.fonts` makes them anew."""
