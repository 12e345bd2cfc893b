package dialect

// MkDocs is Python-Markdown with the extensions of Material for MkDocs.
var MkDocs = &Profile{Name: "mkdocs"}
