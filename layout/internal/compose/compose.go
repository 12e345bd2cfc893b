// Package compose is the kernel of the engine: TeX's vertical and horizontal modes, with the hooks,
// labels and tags of a paragraph. It alone holds what is open and what waits for the next node.
// It knows no kind of block but the paragraph. The others are packages that call it.
package compose

import (
	"errors"
	"fmt"
	"io"

	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/internal/picture/mermaid"
	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/layout/internal/journal"
	"github.com/mdtype/mdtype/layout/internal/pages"
	"github.com/mdtype/mdtype/layout/internal/paginate"
	"github.com/mdtype/mdtype/layout/internal/refs"
	"github.com/mdtype/mdtype/layout/internal/styles"
	"github.com/mdtype/mdtype/layout/internal/tags"
)

// Input is what a run reads and never changes, and where it reports.
type Input struct {
	Document *doc.Document
	Mermaid  map[*doc.Node]*mermaid.Diagram
	Theme    *themefile.Theme
	Settings *settings.Settings
	Styles   *styles.Set
	Layers   layer.Stack
	Messages *diag.List
	Trace    Trace
	NoMathML bool
	Ahead    *parallel.Ahead // for work that can go on beside the walk
}

// Draws reports whether a code block is set as a diagram.
func (in *Input) Draws(code *doc.Code) bool {
	return in.Document.Diagrams[code] != nil || in.Mermaid[&code.Node] != nil
}

// Trace says what is logged. With no Log, nothing is.
type Trace struct {
	Log                 io.Writer
	Para, Blocks, Hooks bool
}

// Walker sets content of any kind. It lets a block hold others without knowing their packages.
type Walker interface {
	// Blocks sets blocks as the document has them, and Block one that continues what is open.
	Blocks(blocks []doc.Block)
	Block(block doc.Block)
	Inlines(p Pen, inlines []doc.Inline)
}

// Composer lists what is to be set, in document order.
type Composer struct {
	Input
	Walker
	Scope
	Tags  *tags.Tree
	Refs  *refs.Table
	Pages pages.Design
	// Journal must see all that a passage does with state that outlives it.
	Journal *journal.Journal

	v          *vlist // the vertical list that is being built
	main       *vlist
	sections   []*paginate.Section
	late       []paginate.Matter
	recordings []*Recording

	paragraphs, openParagraphs int
	spare                      *OpenParagraph // one that has ended, for the next to use
	paras                      map[string]*Para
	hooks                      hookRunner
}

// Begin starts a walk in vertical mode. It needs a section before anything is added. The program's
// hooks may be nil. Of an earlier walk it keeps what recordings point to.
func (c *Composer) Begin(in Input, walker Walker, hooks *hook.Set) {
	earlier := *c
	if earlier.Journal == nil {
		earlier.Journal = new(journal.Journal)
		earlier.Tags, earlier.Refs = new(tags.Tree), refs.NewTable(earlier.Journal)
	}
	*c = Composer{
		Input:   in,
		Walker:  walker,
		Journal: earlier.Journal,
		Tags:    earlier.Tags,
		Refs:    earlier.Refs,
		main:    &vlist{noIndent: true},
		paras:   map[string]*Para{},
	}
	c.Tags.Begin()
	c.Refs.Begin(c.Tags.Root, in.Messages)
	c.v = c.main
	c.Scope = c.DocumentScope()
	c.Pages = c.pageDesign()
	c.installHooks(hooks)
}

// Report passes on an error that is a diag.Message.
func (c *Composer) Report(err error, severity diag.Severity) {
	if m, ok := errors.AsType[diag.Message](err); ok {
		m.Severity = severity
		c.Messages.Add(m)
	}
}

// Tracef logs a line. Callers ask Trace first, since the arguments alone would be allocated.
func (c *Composer) Tracef(pos diag.Pos, format string, args ...any) {
	if c.Trace.Log != nil {
		fmt.Fprintf(c.Trace.Log, "%s: %s\n", pos, fmt.Sprintf(format, args...))
	}
}
