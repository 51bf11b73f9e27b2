"""The verbs of the command line, for Python. `docs/python.md` lists what is public."""
