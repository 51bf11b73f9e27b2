"""Numerical methods on plain arrays and curves. They know nothing of the language or the library."""
