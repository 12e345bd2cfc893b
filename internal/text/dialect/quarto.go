package dialect

// Quarto is pandoc's Markdown with Quarto's cells, divs, references and shortcodes.
var Quarto = &Profile{
	Name:        "quarto",
	Output:      quartoOutput,
	Suffixes:    ".qmd .rmd",
	Features:    (pandocFeatures | OnlyPandoc | Citations | Cells | Shortcodes) &^ Admonitions,
	FrontMatter: TitleBlock,
	Slug:        pandocSlug,
	Includes:    ShortcodeValues | PlainIncludes,
	Fences:      pandocFences,
	Components:  []Table{{Shortcode, quartoShortcodes}},
	Groups: "cell cell-output cell-output-display columns column grid column-margin column-body aside margin-caption " +
		"content-visible content-hidden incremental nonincremental fragment smaller small lightbox light-content",
	SmartPunctuation: true,
	ImageCaptions:    true,
	SharedLabels:     true,
	FreeClasses:      true,
}

var quartoShortcodes = []Component{
	{Names: "meta var", Does: Parameter},
	{Names: "pagebreak", Does: Text, Text: `\newpage`},
	{Names: "kbd", Does: Text, Text: "<kbd>{* linux win mac}</kbd>"},
	{Names: "video", Does: Link, Address: "{src *}", Title: "title"},

	// The commonest extensions.
	{Names: "fa bi iconify", Does: Icon, Title: "*"},
	{Names: "latex", Does: Text, Text: "LaTeX"},
	{Names: "tex", Does: Text, Text: "TeX"},
}
