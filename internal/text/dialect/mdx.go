package dialect

// MDXFile is the dialect of a .mdx file in a project whose own is not MDX. It is the default
// dialect with MDX in place of HTML, and with the components that most MDX is written for.
var MDXFile = &Profile{
	Name:             "mdx",
	Suffixes:         ".mdx",
	Features:         defaultFeatures | MDX | EscapedIDs,
	Fences:           []Fence{mathsFence, texFence, {"mdx-code-block", MarkdownFence}},
	CodeMarks:        MagicComments,
	Components:       []Table{{JSX, docusaurusComponents}},
	SmartPunctuation: true,
	ImageCaptions:    true,
	LayoutKeys:       true,
}
