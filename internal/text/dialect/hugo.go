package dialect

// Hugo is the Markdown of Hugo, with its shortcodes.
var Hugo = &Profile{Name: "hugo"}
