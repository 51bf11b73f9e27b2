"""The keys of a building file that no input may take."""

TITLE_BLOCK = {"project": "Project", "prepared_by": "Prepared by", "checked_by": "Checked by", "date": "Date"}
JUDGEMENTS = ("given", "answers", "waivers")
BUILDING_KEYS = ("format", "name", "rules", "report_units", *TITLE_BLOCK, "import", *JUDGEMENTS, "states", "in_state")
"""The keys of a building file that are not inputs."""
