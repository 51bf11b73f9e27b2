"""The forces of members, from the tables of an analysis program to the inputs of the building's members."""
