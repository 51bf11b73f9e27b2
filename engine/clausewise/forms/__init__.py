"""Forms to fill in: what a ruleset asks of a building, as YAML, as a workbook, and as a schema."""
