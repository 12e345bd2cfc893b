package dialect

const pandocFeatures = defaultFeatures | PandocText | RawTeX

var (
	pandocSlug   = Slug{Keep: ".", JoinWords: true, FromLetter: true}
	pandocFences = []Fence{mathsFence, texFence, {"{=html}", HTMLFence}}
)

// Pandoc is pandoc's Markdown, with what pandoc-crossref adds. It has all the default dialect's syntax too.
var Pandoc = &Profile{
	Name: "pandoc",
	OwnKeys: "bibliography csl nocite link-citations reference-section-title suppress-bibliography biblio-style " +
		"header-includes include-before include-after documentclass fontfamily pdf-engine top-level-division " +
		"resource-path colorlinks linkcolor urlcolor citecolor toccolor links-as-notes " +
		"figPrefix tblPrefix eqnPrefix secPrefix lstPrefix codeBlockCaptions autoEqnLabels",
	Guessed:          likelyPandoc,
	Features:         pandocFeatures | OnlyPandoc | Citations,
	Includes:         Placeholders,
	FrontMatter:      TitledJSON | TitleBlock,
	Slug:             pandocSlug,
	SecondSlug:       &Slug{EmojiNames: true},
	Fences:           pandocFences,
	SmartPunctuation: true,
	ImageCaptions:    true,
	SharedLabels:     true,
	LayoutKeys:       true,
	FreeClasses:      true,
}

// likelyPandoc may be given a page that was written for the default dialect. Where the two disagree,
// it sides with that.
var likelyPandoc = &Profile{
	Name:             "pandoc",
	Features:         pandocFeatures,
	Includes:         Placeholders,
	FrontMatter:      TitledJSON | TitleBlock,
	Slug:             Slug{EmojiNames: true},
	SecondSlug:       &pandocSlug,
	Fences:           pandocFences,
	SmartPunctuation: true,
	ImageCaptions:    true,
	SharedLabels:     true,
	LayoutKeys:       true,
}
