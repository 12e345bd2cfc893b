package dialect

// Docusaurus is MDX with the additions of Docusaurus.
var Docusaurus = &Profile{
	Name:             "docusaurus",
	Features:         siteFeatures | Dollars | Divs | MDX,
	Fences:           []Fence{mathsFence, texFence, {"mdx-code-block", MarkdownFence}},
	CodeMarks:        MagicComments,
	Components:       []Table{{JSX, docusaurusComponents}},
	SmartPunctuation: true,
	DivsAreCallouts:  true,
}

var docusaurusComponents = []Component{
	{Names: "Fragment TOCInline DocCardList", Does: Unwrap},
	{Names: "Head", Does: Drop},
	{Names: "Tabs", Does: Group},
	{Names: "TabItem", Does: Tab, Title: "label", Key: "value"},
	{Names: "Admonition", Does: Admonition, Kind: "type", Title: "title"},
	{Names: "Details", Does: Environment, Env: "details", Title: "summary"},
	{Names: "CodeBlock", Does: Code},
	{Names: "Mermaid", Does: Code, Lang: "=mermaid", Text: "{value chart}"},
	{Names: "Link", Does: Link, Address: "{to href}"},
	{Names: "Image IdealImage", Does: Image, Source: "img src"},
	{Names: "ThemedImage", Does: Image, Source: "sources.light"},
}
