package dialect

// Jekyll is kramdown as Jekyll sets it up, after Liquid.
var Jekyll = &Profile{
	Name:   "jekyll",
	Output: jekyllOutput,
	Features: siteFeatures | Definitions | Dollars | InlineDoubles | Abbreviations | MarkdownInHTML | Kramdown |
		TemplateTags,
	Includes:         Liquid | LinkTags,
	Fences:           []Fence{mathsFence, texFence},
	Callouts:         []Callout{{"notice primary", "note"}},
	Components:       []Table{{TemplateTag, jekyllTags}},
	SmartPunctuation: true,
}

var jekyllTags = []Component{
	{Names: "highlight", Does: Code, Lang: "*", Options: "*"},

	// The commonest plugins.
	{Names: "seo feed_meta", Does: Drop},
	{Names: "gist", Does: Link, Address: "https://gist.github.com/{*}"},
	{Names: "katex", Does: Maths},
	{Names: "mermaid", Does: Code, Lang: "=mermaid"},
}
