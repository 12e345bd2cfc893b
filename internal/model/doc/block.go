package doc

import (
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Block is *Paragraph, *Heading, *Env, *Item, *Code, *Table, *Figure, *Equation, *Rule,
// *PageBreak, *Space, *Contents, *Bibliography, *Division, *Generated or *Definition.
type Block interface {
	Position() diag.Pos
	Common() *BlockNode
}

// BlockNode is what all blocks have.
type BlockNode struct {
	Node
	Attrs
	// Joined means that no blank line parts the block from the one before it, so that they are
	// one logical paragraph.
	Joined bool
	// Lang is a valid BCP 47 tag, or empty for the language around the block.
	Lang string
	Look *Look // may be nil
}

// Common returns the part that all blocks share.
func (b *BlockNode) Common() *BlockNode { return b }

// Paragraph is running text.
type Paragraph struct {
	BlockNode
	Inlines []Inline
}

// Heading always has an ID, unique in its source.
type Heading struct {
	BlockNode
	Level      int // 1 to 6
	Inlines    []Inline
	Unnumbered bool
	Unlisted   bool // not in the contents
}

// Env is a use of a blockenv instance. The Body of a list holds only Items.
type Env struct {
	BlockNode
	Name     string
	Title    []Inline // a callout's title, a theorem's note, a tab's label
	NoTitle  bool     // the author asked for no title at all
	Ordered  bool     // its Items were numbered, which still counts if Name turns out to be no list
	Optional bool     // Name may be only a class, of which the theme need not know
	Tight    bool     // a list with no blank lines between its items
	Body     []Block
	// TitleWord is the key of the generated word that Title is, if the author wrote none.
	TitleWord string
	// Bookmark, if it is not empty, names it among the bookmarks. It needs an ID.
	Bookmark string
}

// Item is an entry of a list. A description's item has its term as Label; a further term for the
// same definition is an item of its own, before it, with no Body.
type Item struct {
	BlockNode
	Label []Inline
	Task  Task
	Body  []Block
}

// Task is the state of an item's check box.
type Task uint8

// The states.
const (
	NoTask Task = iota
	Open
	Done
)

// Code is a use of a verbatim environment.
type Code struct {
	BlockNode
	Env       string // empty for "verbatim"
	Lang      string
	Text      string // no final newline; tabs are kept
	Title     string
	Caption   []Inline // with one, or an ID that starts with "lst:", it is a numbered listing
	Alt       string   // describes the diagram that it is the source of
	Numbered  bool
	FirstLine int         // the first line's number if Numbered
	Marked    []LineRange // highlighted lines, counted from 1 within Text
	// From is the source that Text was made of, with any lines that were left out. Nil means that it follows Pos.
	From []diag.Range
}

// LineRange includes both ends.
type LineRange struct{ First, Last int }

// Table has rows as in HTML: a row lists only the cells that start in it, and may be short.
type Table struct {
	BlockNode
	Caption      []Inline
	ShortCaption []Inline // for the list of tables; nil for Caption
	Rows         []Row
	HeadRows     int  // how many of the first rows are the header
	Wide         bool // it spans all the columns of the page

	Width  unit.Length   // zero leaves it to the theme
	Snug   bool          // it is as wide as its content, whatever the theme says
	Widths []unit.Length // of the first columns; a share is of the table, and zero is free
}

// Row is a row of a Table.
type Row struct{ Cells []Cell }

// Cell is a cell of a Table.
type Cell struct {
	Node
	Body             []Block
	Header           bool
	Scope            Scope
	Align            Align
	RowSpan, ColSpan int         // 0 means 1
	Width            unit.Length // of its column
	Look             *Look       // may be nil
}

// Scope is what the author says that a cell is the header of.
type Scope uint8

// The scopes.
const (
	ScopeUnsaid Scope = iota
	ScopeColumn
	ScopeRow
)

// Align is a horizontal alignment.
type Align uint8

// The alignments.
const (
	AlignDefault Align = iota
	AlignLeft
	AlignCenter
	AlignRight
)

// Figure is material that is set apart, most often one paragraph with one image. With a Caption
// or an ID that starts with "fig:" it is numbered. A Figure or a Table directly in the Body of a
// numbered one is a part of it, with a letter for its number.
type Figure struct {
	BlockNode
	Body         []Block
	Caption      []Inline
	Unnumbered   bool     // the caption brings its own number, or should have none
	ShortCaption []Inline // for the list of figures; nil for Caption
	Float        Float
	Wide         bool // it spans all the columns of the page
	Columns      int  // how many parts stand side by side; 0 for as many as fit
	// With a Side, or one picture that has a Side, the text flows around it. Its Width is then that of
	// the picture, unless one is given.
	Side  Side
	Width unit.Length
}

// Float says where a figure may move.
type Float uint8

// The places.
const (
	Stay        Float = iota // in the text, though what follows may pass it to fill a page
	FloatHere                // here if it fits, else to the top of the next page
	FloatTop                 // to the top of the next page
	FloatBottom              // to the foot of this page if it fits, else of the next
	Fixed                    // exactly where it is written
)

// Floats reports whether a figure is to leave the text.
func (f Float) Floats() bool { return f != Stay && f != Fixed }

// Equation is displayed mathematics. Pos is that of the first character of TeX.
type Equation struct {
	BlockNode
	TeX string
}

// Rule is a thematic break.
type Rule struct{ BlockNode }

// PageBreak starts a new page.
type PageBreak struct{ BlockNode }

// Contents asks for the table of contents at this place.
type Contents struct {
	BlockNode
	// Whole asks for that of the whole document, even if that is made of several files.
	Whole bool
}

// ChildList asks for links to the pages below this one, which only the whole site knows.
type ChildList struct{ BlockNode }

// Size is what an author asked of an image. A zero length leaves that side free.
type Size struct {
	Width, Height       unit.Length
	MaxWidth, MaxHeight unit.Length
	Zoom                float64 // a factor on all but the limits; 0 for none
}
