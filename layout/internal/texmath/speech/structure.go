package speech

import (
	"slices"
	"strconv"

	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
)

func (s *speaker) fraction(f *mlist.Fraction) {
	joint, kind := "over", "fraction"
	if !f.HasBar() {
		if joint, kind = "above", "stack"; f.Left == '(' {
			joint, kind = "choose", "binomial"
		}
	}
	simple := isSimple(f.Above) && isSimple(f.Below)
	if !simple {
		s.say("the", kind)
	}
	if f.HasBar() && slices.ContainsFunc(slices.Concat(f.Above, f.Below), isFraction) {
		s.say("with numerator")
		joint = "and denominator"
	}
	s.list(f.Above)
	s.say(joint)
	if s.list(f.Below); !simple {
		s.end(kind)
	}
	s.pause(',')
}

func isFraction(n mlist.Node) bool {
	_, ok := mlist.List{n}.Only().(*mlist.Fraction)
	return ok
}

func (s *speaker) radical(r *mlist.Radical) {
	switch degree := runeOf(r.Degree); {
	case len(r.Degree) == 0, degree == '2':
		s.say("the square root of")
	case degree == '3':
		s.say("the cube root of")
	default:
		s.say("the root of degree")
		s.list(r.Degree)
		s.say("of")
	}
	s.closed(r.Body, "root")
}

func (s *speaker) accent(a *mlist.Accent) {
	name := accentWords(a.Mark)
	switch {
	case a.Mark == '\u20d7':
		s.say(name)
		s.closed(a.Body, name)
	case isSimple(a.Body):
		s.list(a.Body)
		s.say(name)
	default:
		s.say(name, "on")
		s.closed(a.Body, name)
	}
}

func (s *speaker) fenced(f *mlist.Fenced) {
	if t, ok := f.Body.Only().(*mlist.Table); ok {
		switch {
		case f.Left == '|' && f.Right == '|':
			s.table(t, "determinant")
		case f.Left == '‖':
			s.say("the norm of")
			s.table(t, "matrix")
		case (f.Left == 0) != (f.Right == 0):
			s.cases(t)
		default:
			s.table(t, "matrix")
		}
		return
	}
	if f.Left == f.Right && (f.Left == '|' || f.Left == '‖') {
		name := "absolute value"
		if f.Left == '‖' {
			name = "norm"
		}
		s.say("the", name, "of")
		s.closed(f.Body, name)
		return
	}
	s.nucleus(mlist.Delimiter{Rune: f.Left})
	s.list(f.Body)
	s.nucleus(mlist.Delimiter{Rune: f.Right})
}

func (s *speaker) cases(t *mlist.Table) {
	s.rows(t, "case")
	s.end("cases")
}

func (s *speaker) table(t *mlist.Table, kind string) {
	switch {
	case t.Kind == mlist.Cases:
		s.cases(t)
	case t.Kind == mlist.Diagram:
		s.say("the diagram")
		s.pause(';')
		s.rows(t, "line")
		s.end("diagram")
	case t.Kind.HoldsEquations(), t.Kind == mlist.Substack:
		s.rows(t, "")
	default:
		s.say("the", strconv.Itoa(len(t.Rows)), "by", strconv.Itoa(len(t.Columns)), kind)
		s.pause(';')
		s.rows(t, "row")
		s.end(kind)
	}
}

// rows reads a table's rows, each after its number if they have a name.
func (s *speaker) rows(t *mlist.Table, name string) {
	for i, row := range t.Rows {
		if i > 0 {
			s.pause(';')
		}
		if s.list(row.Text); row.Text != nil {
			s.pause(',')
		}
		if name != "" {
			s.say(name, strconv.Itoa(i+1))
			s.pause(':')
		}
		for j, cell := range row.Cells {
			if j > 0 && (!t.Kind.HoldsEquations() || t.Kind == mlist.Aligned && j%2 == 0) {
				s.pause(',')
			}
			if s.list(cell); len(cell) == 0 && name == "row" {
				s.say("blank")
			}
		}
	}
}
