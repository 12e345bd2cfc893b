package dialect

// Fence is a kind of fenced block that is not code.
type Fence struct {
	// Names are languages, or whole info strings.
	Names Words
	Holds FenceContent
}

// FenceContent is what a Fence holds.
type FenceContent uint8

// The contents.
const (
	CodeFence         FenceContent = iota
	MathsFence                     // a displayed formula
	HTMLFence                      // HTML, to be read as such
	TeXFence                       // raw TeX; a dialect without RawTeX understands only a page break
	MarkdownFence                  // more of the page
	QueryFence                     // code that the tool runs, and whose result it shows
	TypedCalloutFence              // a callout, whose type is in the language and whose title is in its first lines
	CalloutFence                   // a callout, whose type and title follow the language
)

// The fences that most dialects have.
var (
	mathsFence = Fence{"math", MathsFence}
	texFence   = Fence{"{=latex} {=tex}", TeXFence}
)

// FenceHolds returns what a fenced block with the given language and info string holds.
func (p *Profile) FenceHolds(language, info string) FenceContent {
	for _, f := range p.Fences {
		if f.Names.Has(language) || f.Names.Has(info) {
			return f.Holds
		}
	}
	return CodeFence
}

// CodeMarks is a set of the marks within code that are meant for the tool.
type CodeMarks uint16

// The marks. Each has a line in the list of convert/internal/fence.
const (
	HiddenLines   CodeMarks = 1 << iota // "# " in Rust, or a prefix that the site or the fence names
	MagicComments                       // "// highlight-next-line"
	Notations                           // "// [!code ++]", and the comments for Twoslash
	TextMarkers                         // ins={2}, del={3} and "text" after the language; a file's name in a first comment
	Annotations                         // "# (1)!"
)

// Has reports whether any of the marks n is in m.
func (m CodeMarks) Has(n CodeMarks) bool { return m&n != 0 }
