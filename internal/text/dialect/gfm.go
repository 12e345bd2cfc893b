package dialect

// GFM is GitHub's Markdown.
var GFM = &Profile{Name: "gfm"}
