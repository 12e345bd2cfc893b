// Package paginate takes galleys to numbered pages, and is the stage for late matter: whatever
// needs page numbers before it can be written, such as an index.
//
// The body is set once. Late matter is then written, and the pages are broken. While the numbers
// that result change some matter, its nodes alone are set again, and only the pages that hold them
// are broken again.
package paginate

import (
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/pages"
)

// Section is a galley with the format of its pages.
type Section struct {
	pages.Format
	Galley *flow.Galley
	// Continues says that it goes on on the last page of the section before it.
	Continues bool
	Floats    bool // see pages.Section
}

// Matter is content that depends on the pages.
type Matter struct {
	// Mark is a late mark in or on the node that holds the content.
	Mark *flow.Mark
	// Write brings the content up to date, and reports whether that changed it.
	Write func(*Numbers) (changed bool)
}

// Text is what is to be paginated.
type Text interface {
	Sections() []*Section
	// WriteLate writes all late matter, and returns the marks of that which changed.
	WriteLate(*Numbers) []*flow.Mark
}

// mostRounds ends the rare case in which a number's width moves the very place that it names.
const mostRounds = 6

// Result is the pages of a text.
type Result struct {
	Sheets  []*pages.Sheet
	Numbers *Numbers
	// Unsettled means that some late matter shows numbers that no longer hold.
	Unsettled bool
}

// Run sets and breaks a text. The memory may be nil, and the error is that of the setter's context.
func Run(text Text, design *pages.Design, setter *flow.Setter, memory *pages.Memory) (Result, error) {
	ctx := setter.Context
	set := newSetting(text.Sections(), design, setter)
	if err := ctx.Err(); err != nil {
		return Result{}, err
	}
	set.again(text.WriteLate(&Numbers{count: set.leastPages}))

	book := design.NewBook(setter, memory)
	for round := 1; ; round++ {
		sheets := book.Break(set.sections)
		if err := ctx.Err(); err != nil {
			return Result{}, err
		}
		numbers := number(sheets)
		changed := text.WriteLate(numbers)
		if len(changed) == 0 || round == mostRounds {
			return Result{Sheets: sheets, Numbers: numbers, Unsettled: len(changed) > 0}, nil
		}
		set.again(changed)
	}
}
