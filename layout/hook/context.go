package hook

// Context is what code in a hook can see and do. It is valid only during the call.
//
// Lengths and styles are written as in themes: "12pt plus 2pt", "sans bold 0.8em red". A bad one,
// or an action in the wrong mode, fails the build with a message that names the hook, the label
// and the source line.
//
// Only mdtype implements Context, and later releases may add methods to it.
type Context interface {
	// Paragraph returns the number of the current paragraph, from 1. Between paragraphs it is
	// that of the last one to start.
	Paragraph() int
	// Level returns how many paragraphs are open: 1 in the text, 2 in a footnote to it.
	Level() int
	// BlockLevel returns how deeply lists and quotes are nested, from 0.
	BlockLevel() int
	// Environment returns the innermost environment, or "document", "footnote" or "cell".
	Environment() string
	// Position returns where the paragraph, item or environment starts in the source.
	Position() (file string, line, column int)

	// Text adds text in a style, which may be empty. In vertical mode it starts a paragraph,
	// which ends with the call at the latest.
	Text(text, style string)
	// MarginNote puts text in the page's margin, beside the current line or else the next.
	MarginNote(text, style string)
	// Space adds glue: horizontal in a paragraph, vertical outside one.
	Space(glue string)
	// Penalty sets the cost of a line break here or, outside a paragraph, of a page break.
	// 10000 forbids the break and -10000 forces it.
	Penalty(cost int)
	// Par ends the paragraph that Text started.
	Par()
	// RawParagraph adds a paragraph that runs no hooks and is an artifact in the tags.
	// It needs vertical mode.
	RawParagraph(text, style string)
	// SetStyle changes the style of the rest of the paragraph or, outside one, of the rest of the
	// item or environment.
	SetStyle(style string)
	// SetKey sets a key of the para template, such as looseness or hangindent, for the current
	// paragraph or else the next.
	SetKey(key, value string)

	// Indent returns the width in points of the indent box. It is for ParaBegin.
	Indent() float64
	// SetIndent changes the width of the indent box. It is for ParaBegin.
	SetIndent(length string)
	// OmitIndent drops the indent box. It is for ParaBegin.
	OmitIndent()

	// Hooks returns this build's hooks. A change takes effect from a hook's next use.
	Hooks() *Set
}

// ShowLayer shows a layer of the theme, such as a stamp, on the page of the current line or else of
// the next. It does nothing with a Context that is not mdtype's.
func ShowLayer(c Context, name string) {
	if page, ok := c.(interface{ ShowLayer(name string) }); ok {
		page.ShowLayer(name)
	}
}
