"""Editors for molding machines."""
