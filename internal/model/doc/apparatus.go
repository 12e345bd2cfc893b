package doc

// Division starts a part of a book, as \frontmatter and its kin do. It counts only among a source's
// own blocks, and holds until the next one, also in later sources.
type Division struct {
	BlockNode
	Matter Matter
}

// Matter is a part of a book.
type Matter uint8

// The parts.
const (
	MainMatter  Matter = iota // its pages count from 1
	FrontMatter               // its pages have Roman numbers, and its headings none
	Appendices                // its top headings are lettered
	BackMatter                // its headings have no numbers
)

// Generated asks for a list that the engine makes, with its heading, at this place. Directly after
// a heading, it takes that for its own.
type Generated struct {
	BlockNode
	List GeneratedList
}

// GeneratedList is a list that the engine makes.
type GeneratedList uint8

// The lists.
const (
	Index GeneratedList = iota
	ListOfFigures
	ListOfTables
	ListOfListings
	Glossary
	Abbreviations
)

// IndexMark enters its page in the index. It prints nothing.
type IndexMark struct {
	Node
	// Path is the entry, then any subentries. It is never empty.
	Path []IndexTerm
	// See and SeeAlso name another entry. A mark with either enters no page.
	See, SeeAlso []Inline
	Range        IndexRange
	Main         bool // the chief place for the entry, whose page is bold
}

// IndexTerm is one level of an entry of the index.
type IndexTerm struct {
	Inlines []Inline
	SortAs  string // empty to sort by the words
}

// IndexRange says whether a mark is one end of a run of pages.
type IndexRange uint8

// The choices. An end closes the last start that has the same Path.
const (
	OnePage IndexRange = iota
	RangeStart
	RangeEnd
)

// Definition is an entry of the glossary or of the list of abbreviations. It prints nothing where
// it stands, which must be among a source's own blocks or in Document.Definitions.
type Definition struct {
	BlockNode
	Key          string   // what a Term calls it; keys are shared by all sources
	Name         []Inline // the term, or the short form
	Meaning      []Inline // the explanation, or the long form
	Abbreviation bool
}

// Term is a use of a Definition, as \gls{key} is. It links to the entry, if the list is printed.
type Term struct {
	Node
	Key     string
	Inlines []Inline // the author's own words for it, if any
	Form    TermForm
	Plural  bool // adds an s
	Capital bool // starts with a capital
}

// TermForm says how an abbreviation is shown.
type TermForm uint8

// The forms.
const (
	FullAtFirst TermForm = iota // Full at its first use, and Short after that
	Short
	Long
	Full // the long form, and the short one in parentheses
)

func (*IndexMark) inline() {}
func (*Term) inline()      {}
