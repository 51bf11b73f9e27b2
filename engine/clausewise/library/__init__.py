"""The compiled library, and its files. Nothing here needs lark, pint or jsonschema, so a cached copy loads fast."""
