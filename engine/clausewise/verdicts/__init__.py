"""What the columns mean for a building: its verdict, its margins, and what would pass."""
