package dialect

// MdBook is the Markdown of mdBook.
var MdBook = &Profile{Name: "mdbook"}
