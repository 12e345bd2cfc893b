// Package texmath sets formulas that are written in TeX's notation, reads them aloud and writes
// them as MathML. It is the one entrance to the packages below it, which each do a step.
package texmath

import (
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/layout/internal/texmath/mathml"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/parse"
	"github.com/mdtype/mdtype/layout/internal/texmath/speech"
	"github.com/mdtype/mdtype/layout/internal/texmath/typeset"
)

type (
	// Macros holds a document's definitions. The zero value is ready.
	Macros = parse.Macros
	// Error says what is wrong with a formula, and at which byte of its source.
	Error = parse.Error
	// Row is what a formula says about the number of one of its rows.
	Row = mlist.Number
	// Ref is an \eqref or a \ref.
	Ref = mlist.Ref
	// Font is a face with a MATH table.
	Font = typeset.Font
	// Options says how to set a formula.
	Options = typeset.Options
	// Piece is a part of an inline formula, after which a line may break.
	Piece = typeset.Piece
	// Line is one line of a display.
	Line = typeset.Line
)

// NewFont reads a face's MATH table, and fails if there is none.
func NewFont(face *font.Face) (*Font, error) { return typeset.NewFont(face) }

// Formula is a parsed formula. It never changes, and is safe for concurrent use.
type Formula struct{ parsed *mlist.Formula }

// Parse reads a formula, and adds the macros that it defines to m. Call it in document order.
func Parse(tex string, m *Macros) (*Formula, *Error) {
	parsed, err := parse.Formula(tex, m)
	if err != nil {
		return nil, err
	}
	return &Formula{parsed}, nil
}

// Empty reports whether there is nothing to show, as when a formula only defines macros.
func (f *Formula) Empty() bool { return len(f.parsed.Body) == 0 && f.parsed.Numbers[0] == Row{} }

// Speech returns the formula in English words. It is never empty. refs is as in Options.
func (f *Formula) Speech(refs map[string]string) string { return speech.Read(f.parsed.Body, refs) }

// MathML returns the formula as a math element.
func (f *Formula) MathML(display bool, refs map[string]string) string {
	return mathml.Write(f.parsed.Body, display, refs)
}

// Part returns some of Rows as a formula of their own, to be described but not set.
func (f *Formula) Part(from, to int) *Formula {
	whole, ok := f.parsed.Body.Only().(*mlist.Table)
	if !ok || to-from == len(f.Rows()) {
		return f
	}
	table, part := *whole, *f.parsed
	table.Rows = table.Rows[from:to]
	part.Body = mlist.List{&mlist.Atom{Nucleus: &table}}
	part.Numbers = part.Numbers[from:to]
	return &Formula{&part}
}

// Rows returns an entry for each row that can take a number. A plain display has one.
func (f *Formula) Rows() []Row { return f.parsed.Numbers }

// Refs returns the references in the formula, whose texts Options.Refs must give.
func (f *Formula) Refs() []Ref { return f.parsed.Refs }

// OnlyRef returns the reference, if the formula is nothing else.
func (f *Formula) OnlyRef() (Ref, bool) {
	if ref, ok := f.parsed.Body.Only().(*Ref); ok {
		return *ref, true
	}
	return Ref{}, false
}

// Inline sets the formula for a line of text, as one or more pieces that are each at most
// o.MaxWidth wide.
func (f *Formula) Inline(o Options) []Piece { return typeset.Inline(f.parsed, o) }

// Display sets the formula as one or more lines that are equally wide, and at most o.MaxWidth.
func (f *Formula) Display(o Options) []Line { return typeset.Display(f.parsed, o) }
