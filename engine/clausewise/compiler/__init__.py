"""From YAML to a library: documents, adoption, rulesets and amendments, compiled in parts and cached."""
