"""Reports for print: one model, written as HTML, PDF and Word."""
