package dialect

// RMarkdown is pandoc's Markdown with knitr's chunks, and with what bookdown adds.
var RMarkdown = &Profile{
	Name:             "rmarkdown",
	Suffixes:         ".rmd",
	Features:         (pandocFeatures | OnlyPandoc | Citations | Cells | ChunkLabels) &^ Admonitions,
	FrontMatter:      TitleBlock,
	Slug:             pandocSlug,
	Fences:           pandocFences,
	SmartPunctuation: true,
	ImageCaptions:    true,
	SharedLabels:     true,
	FreeClasses:      true,
}
