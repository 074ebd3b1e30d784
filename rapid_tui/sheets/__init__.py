"""Spreadsheets to domain objects and back."""
