"""An ETABS model, as the sections, grid lines and members that a building file could state."""
