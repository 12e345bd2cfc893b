package item

// Variable is the name of one of CSL's variables.
type Variable string

// The variables that the processor treats in a way of their own.
const (
	Accessed         Variable = "accessed"
	Author           Variable = "author"
	CitationKey      Variable = "citation-key"
	CitationLabel    Variable = "citation-label"
	CitationNumber   Variable = "citation-number"
	DOI              Variable = "DOI"
	Editor           Variable = "editor"
	EditorTranslator Variable = "editor-translator"
	FirstNote        Variable = "first-reference-note-number"
	Issued           Variable = "issued"
	Language         Variable = "language"
	Locator          Variable = "locator"
	NumberOfPages    Variable = "number-of-pages"
	NumberOfVolumes  Variable = "number-of-volumes"
	Page             Variable = "page"
	PageFirst        Variable = "page-first"
	PMCID            Variable = "PMCID"
	PMID             Variable = "PMID"
	Title            Variable = "title"
	Translator       Variable = "translator"
	URL              Variable = "URL"
	YearSuffix       Variable = "year-suffix"
)

// Class is the kind of value that a variable holds.
type Class uint8

// The classes. All but names and dates are kept in Item.Texts.
const (
	TextClass Class = iota
	NumberClass
	IdentifierClass // has no markup
	NameClass
	DateClass
)

// Class returns the kind of the variable's value. One that CSL does not define holds text.
func (v Variable) Class() Class {
	switch v {
	case "chapter-number", CitationNumber, "collection-number", "edition", FirstNote, "issue", Locator, "number",
		NumberOfPages, NumberOfVolumes, Page, PageFirst, "part-number", "printing-number", "section",
		"supplement-number", "version", "volume":
		return NumberClass
	case DOI, URL, PMID, PMCID, "ISBN", "ISSN", CitationKey, Language:
		return IdentifierClass
	case Author, "chair", "collection-editor", "compiler", "composer", "container-author", "contributor", "curator",
		"director", Editor, "editorial-director", EditorTranslator, "executive-producer", "guest", "host",
		"illustrator", "interviewer", "narrator", "organizer", "original-author", "performer", "producer",
		"recipient", "reviewed-author", "script-writer", "series-creator", Translator:
		return NameClass
	case Accessed, "available-date", "event-date", Issued, "original-date", "submitted":
		return DateClass
	}
	return TextClass
}
