package dialect

const defaultFeatures = siteFeatures | Definitions | Dollars | Divs | Admonitions |
	References | InlineNotes | TableCaptions | GridTables | TeXMacros | PandocForms

// MDType is the default dialect.
var MDType = &Profile{
	Name:             "mdtype",
	Yields:           true,
	AllowsTeX:        true,
	Features:         defaultFeatures,
	Includes:         Placeholders,
	FrontMatter:      TitledJSON | TitleBlock,
	Slug:             Slug{EmojiNames: true},
	Fences:           []Fence{mathsFence, texFence, {"{=html}", HTMLFence}},
	SmartPunctuation: true,
	ImageCaptions:    true,
	LayoutKeys:       true,
}
