package pages

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// longStretch is the number of rows, about a hundred pages, from which a stretch is broken in legs.
const longStretch = 4000

// stretch is what lies between two forced breaks. Its sheets depend on nothing else.
type stretch struct {
	sections []Section // each with rows
	isFirst  bool      // it starts on page 1
	inLegs   bool
}

// leg is the sheets of a stretch, or of a part of a long one. They lie as right-hand pages do.
type leg struct {
	stretch // up to the last row that the sheets depend on
	design  Design
	isWhole bool // they depend on where the stretch ends
	sheets  []*Sheet
	taken   int // how many rows of the last section they hold
}

// Memory keeps sheets from one break to the next, by their first rows. The zero value is ready.
type Memory struct{ legs map[*flow.Row]*leg }

// Book breaks the sections of one document, as often as they change.
type Book struct {
	*Design
	setter *flow.Setter
	memory *Memory
	shares bool // later builds use the memory, so its sheets must stay as they are
}

// NewBook returns a book that takes what it can from a memory, which may be nil.
func (d *Design) NewBook(setter *flow.Setter, memory *Memory) *Book {
	if memory == nil {
		return &Book{Design: d, setter: setter, memory: new(Memory)}
	}
	return &Book{Design: d, setter: setter, memory: memory, shares: true}
}

// Break fills pages with sections, and returns at least one unless the setter's context ends. Only
// the sheets of the last call may be changed.
func (b *Book) Break(sections []Section) []*Sheet {
	ctx, all := b.setter.Context, stretches(sections)
	legs := make([][]*leg, len(all))
	parallel.For(ctx, len(all), func(i int) { legs[i] = b.legsOf(all[i]) })
	if ctx.Err() != nil {
		return nil
	}
	var sheets []*Sheet
	b.memory.legs = make(map[*flow.Row]*leg, len(all))
	for i := range all {
		if b.needsBlank(sheets, &all[i].sections[0]) {
			blank := newSheet(sheets[len(sheets)-1].Format)
			blank.Blank = true
			sheets = b.bind(sheets, blank)
		}
		for _, l := range legs[i] {
			b.memory.legs[l.sections[0].Rows[0]] = l
			for _, s := range l.sheets {
				sheets = b.bind(sheets, s)
			}
		}
	}
	if len(sheets) == 0 {
		format := sections[len(sections)-1].Format
		empty := pile{Design: b.Design, isFirst: format.Numbering == paged.Arabic}
		empty.turnPage(format)
		sheets = b.bind(sheets, empty.sheets[0])
	}
	return sheets
}

// stretches cuts sections at each forced break.
func stretches(sections []Section) []stretch {
	var all []stretch
	var numbering paged.Numbering // of the last stretch
	continues := false
	for _, s := range sections {
		continues = continues && s.Continues
		for rows := s.Rows; len(rows) > 0; rows = rows[len(s.Rows):] {
			end := 1
			for end < len(rows) && rows[end].Eject == flow.NoEject {
				end++
			}
			if !continues || rows[0].Eject != flow.NoEject {
				all = append(all, stretch{isFirst: s.Numbering == paged.Arabic && (len(all) == 0 || numbering != paged.Arabic)})
			}
			s.Rows, numbering, continues = rows[:end], s.Numbering, true
			last := &all[len(all)-1]
			last.sections = append(last.sections, s)
			last.inLegs = end >= longStretch && !slices.ContainsFunc(last.sections, func(s Section) bool { return s.Floats })
		}
	}
	return all
}

func (b *Book) legsOf(s stretch) []*leg {
	var legs []*leg
	for b.setter.Context.Err() == nil {
		l := b.memory.legs[s.sections[0].Rows[0]]
		if l == nil || l.design != *b.Design || !l.starts(&s) {
			l = b.breakLeg(s)
		}
		legs = append(legs, l)
		rest := s.sections[len(s.sections)-1]
		if rest.Rows = rest.Rows[l.taken:]; len(rest.Rows) == 0 {
			break
		}
		rest.Continues = false
		s = stretch{sections: []Section{rest}, inLegs: true}
	}
	return legs
}

func (b *Book) breakLeg(s stretch) *leg {
	c := chain{pile: pile{Design: b.Design, isFirst: s.isFirst}, ctx: b.setter.Context, setter: b.setter, inLegs: s.inLegs}
	left := c.fillAll(s.sections)
	l := &leg{stretch: s, design: *b.Design, sheets: c.sheets}
	l.sections = slices.Clone(s.sections)
	last := &l.sections[len(l.sections)-1]
	l.taken = len(last.Rows) - left
	if l.isWhole = left == 0 || c.seen >= len(last.Rows); !l.isWhole {
		last.Rows = last.Rows[:c.seen]
	}
	for i := 0; b.shares && i < len(l.sections); i++ {
		l.sections[i].Rows = slices.Clone(l.sections[i].Rows) // or each leg would hold on to a whole build
	}
	return l
}

// starts reports whether a stretch would start with this very leg.
func (l *leg) starts(s *stretch) bool {
	if l.isFirst != s.isFirst || l.inLegs != s.inLegs || len(l.sections) != len(s.sections) {
		return false
	}
	for i, now := range s.sections {
		old := &l.sections[i]
		if i == len(s.sections)-1 && !l.isWhole && len(now.Rows) > len(old.Rows) {
			now.Rows = now.Rows[:len(old.Rows)]
		} else if i == len(s.sections)-1 && !l.isWhole {
			return false
		}
		if old.Format != now.Format || old.Floats != now.Floats || !slices.Equal(old.Rows, now.Rows) {
			return false
		}
	}
	return true
}

// needsBlank reports whether a section has to start on the right, and would not.
func (b *Book) needsBlank(sheets []*Sheet, s *Section) bool {
	if !b.TwoSide || len(sheets)%2 == 0 {
		return false
	}
	// A new numbering starts at 1, which belongs on the right.
	return s.Rows[0].Eject == flow.OddPage || sheets[len(sheets)-1].Numbering != s.Numbering
}

// IsLeftHand reports whether the page with an index has its outer margin on the left.
func (d *Design) IsLeftHand(page int) bool {
	even := page%2 == 1
	return d.TwoSide && even != d.RTL
}

// bind appends a sheet, with the margins of the side that it falls on.
func (b *Book) bind(sheets []*Sheet, s *Sheet) []*Sheet {
	left, right := s.Left, s.Right
	if b.IsLeftHand(len(sheets)) {
		left, right = s.Margin.Right, s.Paper.Width-s.Margin.Left
	}
	if left == s.Left && !b.shares {
		return append(sheets, s)
	}
	bound := &Sheet{Format: s.Format, Left: left, Right: right, Blank: s.Blank}
	bound.Parts = make([]paged.Placement, 0, len(s.Parts)+furniture)
	bound.Include(&s.Row, left-s.Left, 0)
	return append(sheets, bound)
}
