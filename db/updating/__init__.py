"""Brings demand and stock up to date with what the ERP shows today."""
