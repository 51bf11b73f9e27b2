"""From what an engineer wrote to columns of numbers."""
