package dialect

// MdBook is the Markdown of mdBook.
var MdBook = &Profile{
	Name:             "mdbook",
	Output:           mdbookOutput,
	Features:         siteFeatures | Definitions | DoubledSlash,
	WithMaths:        Dollars,
	Includes:         Helpers,
	Fences:           []Fence{mathsFence, texFence, {"admonish", CalloutFence}},
	CodeMarks:        HiddenLines,
	Components:       []Table{{Element, mdBookElements}},
	SmartPunctuation: true,
}

var mdBookElements = []Component{
	// The preprocessor of The Rust Programming Language, which other books have taken over.
	{Names: "listing", Form: Paired, Does: Listing, Caption: "caption", Number: "number", File: "file-name"},

	// What {{#tabs}} and {{#tab}} of mdbook-tabs are replaced by.
	{Names: "helper-tabs", Does: Group},
	{Names: "helper-tab", Does: Tab, Title: "name"},
}
