"""The tables that an analysis program exported, as a building's inputs."""
