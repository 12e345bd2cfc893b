package dialect

// MkDocs is Python-Markdown with the extensions of Material for MkDocs.
var MkDocs = &Profile{
	Name:   "mkdocs",
	Output: mkdocsOutput,
	Features: siteFeatures | Definitions | Dollars | Parentheses | SlashBlocks | Admonitions | LabelledCallouts |
		Highlights | Insertions | Scripts | Critic | Keys | Icons | Abbreviations |
		FourSpaceLists | MarkdownInHTML | APIDirectives | ForeignLabels | PythonHabits,
	WithoutMaths:     Doubtful,
	Slug:             Slug{StripAccents: true, ASCII: true, Collapse: true, Repeat: "_", MayBeEmpty: true},
	Includes:         Snippets | FenceTitles,
	Fences:           []Fence{mathsFence, texFence},
	CodeMarks:        Annotations,
	TerminalClasses:  "termy termynal",
	SmartPunctuation: true,
}
