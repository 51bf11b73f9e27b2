"""What a report shows of a drawn building: plans, elevations, its schedule, and the results by member."""
