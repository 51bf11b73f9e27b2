"""The keys of a building file that no input may take."""

TITLE_BLOCK = {"project": "Project", "prepared_by": "Prepared by", "checked_by": "Checked by", "date": "Date"}
JUDGEMENTS = ("given", "answers", "waivers")
BUILDING_KEYS = ("format", "name", "rules", "report_units", *TITLE_BLOCK, "import", *JUDGEMENTS, "states", "in_state")
"""The keys of a building file that are not inputs."""

COVER = {"firm": "Firm", "client": "Client", "address": "Address", "revision": "Revision"}
PROSE = {
    "description": "Description of the building",
    "scope": "Scope",
    "out_of_scope": "Left out of scope",
    "documents_reviewed": "Documents reviewed",
    "conclusions": "Conclusions",
    "recommendations": "Recommendations",
}
PICTURE_KEYS = ("logo", "photos", "images")
LATER_KEYS = (*COVER, *PROSE, *PICTURE_KEYS, "amendments")
"""Libraries were written before these had a meaning. So an input may take one, and the key is then that input's."""
