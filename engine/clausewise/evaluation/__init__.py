"""From columns of inputs to results, verdicts and traces."""
