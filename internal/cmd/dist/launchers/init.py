"""mdtype builds accessible PDFs from Markdown. Run it as `mdtype` or `python -m mdtype`."""
