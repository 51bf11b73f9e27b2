"""Units: the closed list, values as engineers type them, and how results are shown."""
