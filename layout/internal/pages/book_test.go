package pages

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// A page holds 40 lines.
const line, pageHeight = 10, 400

func sectionOf(rows []*flow.Row, columns int) []Section {
	format := Format{Paper: settings.Size{Width: 300, Height: pageHeight}, Columns: columns}
	format.Margin.Left = 20
	return []Section{{Format: format, Rows: rows}}
}

func breakRows(t testing.TB, rows []*flow.Row, columns int, memory *Memory) []*Sheet {
	t.Helper()
	design := &Design{NoteSep: line, TwoSide: true}
	return design.NewBook(&flow.Setter{Context: t.Context()}, memory).Break(sectionOf(rows, columns))
}

// writer makes rows that each have a leaf and a word of their own.
type writer struct {
	*rand.Rand
	leaves int
}

func (w *writer) row(height unit.Pt) *flow.Row {
	w.leaves++
	text := &draw.Text{Words: []*font.Word{{Text: strconv.Itoa(w.leaves)}}}
	part := paged.Placement{Y: height, Base: tag.Content(w.leaves), Items: []draw.Item{{Shape: text}}}
	return &flow.Row{Height: height, Parts: []paged.Placement{part}, StartsNode: true}
}

func (w *writer) paragraph(lines int) []*flow.Row {
	rows := make([]*flow.Row, lines)
	for i := range rows {
		rows[i] = w.row(line)
		if rows[i].StartsNode = i == 0; i == 1 || i > 0 && i == lines-1 {
			rows[i].Penalty = flow.Never
		}
	}
	return rows
}

// block returns a paragraph, or now and then something harder to place.
func (w *writer) block() []*flow.Row {
	rows := w.paragraph(1 + w.IntN(8))
	rows[0].Glue = unit.Glue{Width: 3.3, Stretch: 1.1, Shrink: 0.7}
	switch w.IntN(30) {
	case 0, 1:
		heading := w.row(2 * line)
		heading.Penalty, heading.StartsPart, rows[0].Penalty = -500, true, flow.Never
		return append([]*flow.Row{heading}, rows...)
	case 2:
		rows[0].Edit().Pins = []flow.Pin{{Mark: new(flow.Mark), NoteRows: w.paragraph(1 + w.IntN(25))}}
	case 3:
		rows = []*flow.Row{w.row(unit.Pt(50 + w.IntN(200)))}
		rows[0].Edit().Float = &flow.Float{Place: doc.FloatHere + doc.Float(w.IntN(3))}
	case 4, 5:
		rows = []*flow.Row{w.row(unit.Pt(50 + w.IntN(250)))}
		rows[0].Edit().Passable = &flow.Passable{After: unit.Glue{Width: line}}
	}
	return rows
}

func (w *writer) text(blocks int) (rows []*flow.Row) {
	for range blocks {
		rows = append(rows, w.block()...)
	}
	return rows
}

func newWriter(seed uint64) *writer { return &writer{Rand: rand.New(rand.NewPCG(seed, 1))} }

func TestEveryRowIsPlacedOnceAndOnItsPage(t *testing.T) {
	for seed := range uint64(40) {
		w := newWriter(seed)
		rows := w.text([]int{5, 60, 300, 1200}[seed%4])
		placed := make([]int, w.leaves) // less how often each is written
		for _, row := range rows {
			placed[row.Parts[0].Base-1]--
			for _, pin := range row.Extra().Pins {
				for _, note := range pin.NoteRows {
					placed[note.Parts[0].Base-1]--
				}
			}
		}
		for page, sheet := range breakRows(t, rows, 1+int(seed%3), nil) {
			for _, part := range sheet.Parts {
				if placed[part.Base-1]++; part.Y > pageHeight+1 {
					t.Fatalf("seed %d: a row ends at %v on page %d", seed, part.Y, page+1)
				}
			}
		}
		if i := slices.IndexFunc(placed, func(n int) bool { return n != 0 }); i >= 0 {
			t.Fatalf("seed %d: row %d is placed %d times", seed, i+1, placed[i]+1)
		}
	}
}

func countParts(sheets []*Sheet) (counts []int) {
	for _, s := range sheets {
		counts = append(counts, len(s.Parts))
	}
	return counts
}

func TestAnEarlierPageGivesLinesToCloseAHole(t *testing.T) {
	w := newWriter(0)
	var rows []*flow.Row
	for range 70 {
		rows = append(rows, w.row(line))
	}
	rows = append(rows, w.row(20*line))
	if got := countParts(breakRows(t, rows, 1, nil)); !slices.Equal(got, []int{35, 35, 1}) {
		t.Errorf("the pages have %v rows", got)
	}
}

func TestNoPageIsLeftNearlyEmptyToPutOffABadBreak(t *testing.T) {
	w := newWriter(0)
	var rows []*flow.Row
	for i := range 100 {
		if rows = append(rows, w.row(line)); i > 30 {
			rows[i].Penalty = flow.Never
		}
	}
	if got := countParts(breakRows(t, rows, 1, nil)); len(got) != 3 {
		t.Errorf("the pages have %v rows", got)
	}
}

// legsNotIn counts the legs of a memory that are not among some earlier ones.
func (m *Memory) legsNotIn(earlier map[*flow.Row]*leg) (count int) {
	for first, l := range m.legs {
		if earlier[first] != l {
			count++
		}
	}
	return count
}

func TestAnEditBreaksOnlyItsChapterAgain(t *testing.T) {
	w, memory := newWriter(1), new(Memory)
	var rows []*flow.Row
	for range 5 {
		heading := w.row(line)
		heading.Eject = flow.OddPage
		rows = slices.Concat(rows, []*flow.Row{heading}, w.text(100))
	}
	breakRows(t, rows, 1, memory)
	earlier := memory.legs
	rows = slices.Insert(rows, len(rows)/2, w.row(pageHeight))
	if !reflect.DeepEqual(breakRows(t, rows, 1, memory), breakRows(t, rows, 1, new(Memory))) {
		t.Error("the sheets differ from those of a cold break")
	}
	if fresh := memory.legsNotIn(earlier); fresh != 1 || len(memory.legs) != 5 {
		t.Errorf("%d of %d chapters were broken again", fresh, len(memory.legs))
	}
}

func TestALongTextFindsItsOldBreaksAfterAnEdit(t *testing.T) {
	for columns := 1; columns <= 2; columns++ {
		w, memory := newWriter(2), new(Memory)
		rows := w.text(2000)
		breakRows(t, rows, columns, memory)
		fresh, all := 0, 0
		for edit := range 8 {
			earlier, at := memory.legs, w.IntN(len(rows))
			rows = slices.Concat(rows[:at], w.block(), rows[min(at+w.IntN(3), len(rows)):])
			if !reflect.DeepEqual(breakRows(t, rows, columns, memory), breakRows(t, rows, columns, new(Memory))) {
				t.Fatalf("%d columns, edit %d: the sheets differ from those of a cold break", columns, edit)
			}
			fresh, all = fresh+memory.legsNotIn(earlier), all+len(memory.legs)
		}
		if t.Logf("%d of %d legs were broken again", fresh, all); fresh > all/4 {
			t.Errorf("that is too many for %d columns", columns)
		}
	}
}

func BenchmarkBreak(b *testing.B) {
	rows := newWriter(3).text(4000)
	b.Run("cold", func(b *testing.B) {
		for b.Loop() {
			breakRows(b, rows, 1, nil)
		}
	})
	b.Run("kept", func(b *testing.B) {
		memory := new(Memory)
		for b.Loop() {
			breakRows(b, rows, 1, memory)
		}
	})
}
