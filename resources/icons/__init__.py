"""Lotwright's own icon, and the outlines of the Material Design icons that it uses.

Those are by Pictogrammers, under the Apache License 2.0, whose text is in this folder.
"""
