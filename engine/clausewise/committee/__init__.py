"""Tools for those who change a code: lint, diff, impact, publish and mutation."""
