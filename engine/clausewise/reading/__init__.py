"""Files as located text: every key and value remembers where it was written."""
