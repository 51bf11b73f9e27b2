"""From the text of a formula to one typed tree, which is then run, re-derived and printed."""
