"""Widgets that know no page: fields, messages, the editable grid and the dialog that reads a sheet."""
