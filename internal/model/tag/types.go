package tag

// Standard returns the type of a standard tag.
func Standard(role Role) Type { return Type{string(role), role} }

// LaTeX's tags that the engine itself uses. Themes name the others.
var (
	TextUnit      = Type{"text-unit", "Part"}
	Text          = Type{"text", "P"}
	CodeLine      = Type{"codeline", "Sub"}
	SectionNumber = Type{"section-number", "Span"}
	Footnote      = Type{"footnote", "FENote"}
	FootnoteMark  = Type{"footnotemark", "Lbl"}
	FootnoteLabel = Type{"footnotelabel", "Lbl"}
	Index         = Type{"index", "Sect"}
	// Float holds a figure or a listing beside its caption.
	Float = Type{"float", "Sect"}
)
