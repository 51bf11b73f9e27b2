"""From columns of inputs to a column for each provision."""
