package dialect

// Docusaurus is MDX with the additions of Docusaurus.
var Docusaurus = &Profile{
	Name:             "docusaurus",
	Output:           docusaurusOutput,
	Suffixes:         ".mdx",
	Features:         siteFeatures | Dollars | Divs | MDX | EscapedIDs,
	FrontMatter:      MayStayOpen,
	Fences:           []Fence{mathsFence, texFence, {"mdx-code-block", MarkdownFence}},
	CodeMarks:        MagicComments,
	Components:       []Table{{JSX, docusaurusComponents}},
	SmartPunctuation: true,
	DivsAreCallouts:  true,
}

var docusaurusComponents = []Component{
	{Names: "Fragment", Does: Unwrap},
	{Names: "TOCInline", Does: PageContents, Number: "maxHeadingLevel"},
	{Names: "DocCardList", Does: ChildList},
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

	// From the packages for videos that its manual recommends.
	{Names: "LiteYouTubeEmbed", Does: Link, Title: "title", Address: "https://www.youtube.com/watch?v={id}"},
	{Names: "ReactPlayer", Does: Link, Title: "title", Address: "{url src}"},
}
