"""report.html, drawn from the sheet alone."""
