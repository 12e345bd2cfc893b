package process

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

// rendering is one pass of a style's elements over one cite or one entry.
type rendering struct {
	*processor
	cite
	inBibliography bool
	sortKey        *csl.SortKey // set if the output is for sorting
	comparing      bool         // the output is for telling cites apart
	hideAuthor     bool
	hideSuffix     bool // the year's
	repeat         *repeat

	left           int // of the work's allowance
	called, filled int // variables, counted to suppress groups
	substituting   bool
	spent          []item.Variable // those that were printed as substitutes
	conditions     int             // tests of "disambiguate" so far
	suffixPlaced   bool

	inNames    int
	author     rich.Text // the output of the first names
	seenAuthor bool
	lists      []nameList
	hasLocator bool // it was printed
	leadTerm   bool // the output starts with a term
	wrote      bool
}

func (p *processor) render(c cite) *rendering {
	if p.err == nil {
		p.err = p.ctx.Err()
	}
	return &rendering{processor: p, cite: c, left: c.work.allowance + perByte*len(c.Locator)}
}

// The limit on one rendering, in steps. A step is an element, a test, a piece that is copied or a few bytes.
const (
	baseAllowance = 50_000
	perByte       = 16
	perName       = 400
	bytesPerStep  = 4
)

func allowance(it *item.Item) int {
	steps := baseAllowance
	for _, t := range it.Texts {
		steps += perByte * (t.Size() + len(t))
	}
	for _, names := range it.Names {
		for _, n := range names {
			steps += perName + perByte*(len(n.Family)+len(n.Given)+len(n.Literal))
		}
	}
	return steps
}

// spend reports whether the rendering may go on. Macros that each call the next twice would
// otherwise take for ever.
func (r *rendering) spend(steps int) bool {
	if r.left -= steps; r.left < 0 && r.err == nil {
		r.err = ErrTooCostly
	}
	return r.err == nil
}

// join charges for the delimiters before it makes them.
func (r *rendering) join(delimiter string, parts []rich.Text) rich.Text {
	if !r.spend(len(parts) * len(delimiter) / bytesPerStep) {
		return nil
	}
	return rich.Join(delimiter, parts...)
}

// appendAll appends the output of each element that has any. That of a choice is spliced in, so
// that it takes the delimiter of the group around it.
func (r *rendering) appendAll(parts []rich.Text, elements []csl.Element) []rich.Text {
	for _, e := range elements {
		if !r.spend(1) {
			return nil
		}
		if choice, ok := e.(*csl.Choose); ok {
			parts = r.appendAll(parts, r.choose(choice))
		} else if t := r.element(e); len(t) > 0 {
			parts = append(parts, t)
			r.wrote = true
		}
	}
	return parts
}

func (r *rendering) sequence(elements []csl.Element, delimiter string) rich.Text {
	var room [8]rich.Text
	return r.join(delimiter, r.appendAll(room[:0], elements))
}

func (r *rendering) element(e csl.Element) rich.Text {
	var t rich.Text
	switch e := e.(type) {
	case *csl.Variable:
		return r.variable(e)
	case *csl.Names:
		return r.names(e)
	case *csl.Call:
		t = r.group(e.Macro.Children, "")
	case *csl.Group:
		t = r.group(e.Children, e.Delimiter)
	case *csl.Term:
		t = r.term(e.Name, e.Form, e.Plural)
		r.leadTerm = r.leadTerm || !r.wrote && len(t) > 0
	case *csl.Value:
		t = e.Text
	case *csl.Number:
		t = r.number(e)
	case *csl.Label:
		t = r.label(e)
	case *csl.Date:
		t = r.date(e)
	}
	return r.decorate(t, e.Decoration())
}

func (r *rendering) term(name string, form csl.Form, plural bool) rich.Text {
	return rich.Plain(r.locale.Term(name, form, plural))
}

func (r *rendering) group(children []csl.Element, delimiter string) rich.Text {
	called, filled, wrote, leadTerm := r.called, r.filled, r.wrote, r.leadTerm
	t := r.sequence(children, delimiter)
	if r.called > called && r.filled == filled {
		r.wrote, r.leadTerm = wrote, leadTerm
		return nil
	}
	if len(t) > 0 {
		r.filled++
	}
	return t
}

// use counts a call of a variable, and reports whether its value is to be printed.
func (r *rendering) use(v item.Variable, present bool) bool {
	r.called++
	if !present || slices.Contains(r.spent, v) {
		return false
	}
	r.filled++
	r.hasLocator = r.hasLocator || v == item.Locator
	if r.substituting {
		r.spent = append(r.spent, v)
	}
	return true
}

func (r *rendering) decorate(t rich.Text, d *csl.Decor) rich.Text {
	return r.format(t, d).Between(d.Prefix, d.Suffix).In(d.Display)
}

// format applies what goes inside the affixes.
func (r *rendering) format(t rich.Text, d *csl.Decor) rich.Text {
	if len(t) == 0 || !r.spend(len(t)+(t.Size()/8+len(d.Prefix)+len(d.Suffix))/bytesPerStep) {
		return nil
	}
	if d.StripPeriods {
		t = t.Map(func(s string) string { return strings.ReplaceAll(s, ".", "") })
	}
	if d.Case != "" && r.sortKey == nil {
		t = t.InCase(d.Case, r.language())
	}
	if d.Quotes {
		t = t.In(rich.Quoted)
	}
	for _, mark := range d.Marks {
		t = t.In(mark)
	}
	return t
}

// language returns the tag of the work's language. People also write its name there.
func (r *rendering) language() string {
	switch language := r.work.Texts[item.Language].String(); {
	case language == "":
		return r.locale.Tag
	case strings.EqualFold(language, "english"), strings.EqualFold(language, "eng"):
		return "en"
	default:
		return strings.ReplaceAll(language, "_", "-")
	}
}
