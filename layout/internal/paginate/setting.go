package paginate

import (
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/pages"
)

// setting is the rows of all sections, kept by node so that one node can be set again.
type setting struct {
	design   *pages.Design
	setter   *flow.Setter
	sources  []*Section
	nodes    [][][]flow.Row // by section and node
	sections []pages.Section
}

func newSetting(sources []*Section, design *pages.Design, setter *flow.Setter) *setting {
	s := &setting{design: design, setter: setter, sources: sources}
	for _, source := range sources {
		rows := s.set(source, source.Galley.Nodes)
		s.nodes = append(s.nodes, rows)
		s.sections = append(s.sections, pages.Section{
			Format:    source.Format,
			Continues: source.Continues,
			Floats:    source.Floats,
			Rows:      flow.Join(rows),
		})
	}
	return s
}

func (s *setting) set(in *Section, nodes []*flow.Node) [][]flow.Row {
	s.setter.Width = s.design.ColumnWidth(&in.Format)
	s.setter.Height = in.TextHeight()
	return s.setter.Main(nodes)
}

// again sets the nodes that hold any of some marks anew.
func (s *setting) again(marks []*flow.Mark) {
	if len(marks) == 0 {
		return
	}
	stale := make(map[*flow.Mark]bool, len(marks))
	for _, m := range marks {
		stale[m] = true
	}
	for i, source := range s.sources {
		var places []int
		var nodes []*flow.Node
		for n, rows := range s.nodes[i] {
			if holdsAny(rows, stale) {
				source.Galley.Nodes[n].DropRows()
				places = append(places, n)
				nodes = append(nodes, source.Galley.Nodes[n])
			}
		}
		if len(nodes) == 0 {
			continue
		}
		if all := source.Galley.Nodes; flow.HasBesides(all[:places[len(places)-1]+1]) {
			s.nodes[i] = s.set(source, all)
		} else {
			for n, rows := range s.set(source, nodes) {
				s.nodes[i][places[n]] = rows
			}
		}
		s.sections[i].Rows = flow.Join(s.nodes[i])
	}
}

func holdsAny(rows []flow.Row, marks map[*flow.Mark]bool) bool {
	for i := range rows {
		if rowHoldsAny(&rows[i], marks) {
			return true
		}
	}
	return false
}

func rowHoldsAny(row *flow.Row, marks map[*flow.Mark]bool) bool {
	for i := range row.Extra().Pins {
		pin := &row.Extra().Pins[i]
		if pin.Late && marks[pin.Mark] {
			return true
		}
		for _, note := range pin.NoteRows {
			if rowHoldsAny(note, marks) {
				return true
			}
		}
	}
	return false
}

// leastPages returns about how many pages the rows would take if every page were full.
func (s *setting) leastPages() int {
	count := 0
	for i := range s.sections {
		count += s.sections[i].LeastPages()
	}
	return count
}
