"""Documents, provisions and rulesets: read from YAML, compiled once, and cached."""
