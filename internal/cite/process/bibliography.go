package process

import (
	"slices"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

func (p *processor) bibliography() []Entry {
	style := p.style.Bibliography
	if style == nil {
		return nil
	}
	entries := make([]Entry, 0, len(p.listed))
	var before []string
	for _, w := range p.listed {
		r := p.render(cite{work: w})
		r.inBibliography = true
		if style.RepeatedAuthor != nil {
			r.repeat = &repeat{style: style, before: before}
		}
		entries = append(entries, r.entry(style))
		if r.repeat != nil {
			before = r.repeat.current
		}
	}
	return entries
}

func (r *rendering) entry(style *csl.Bibliography) Entry {
	finish := func(t rich.Text, prefix, suffix string) rich.Text {
		if n := len(t) - 1; n > 0 && t[n].Mark.IsDisplay() { // the suffix ends the last block
			t = slices.Concat(t[:n].Between(prefix, suffix), t[n:])
		} else {
			t = t.Between(prefix, suffix)
		}
		for _, mark := range style.Marks {
			t = t.In(mark)
		}
		return t.Finish(r.quoting)
	}
	fields := r.appendAll(nil, style.Children)
	if style.AlignSecondField && len(fields) > 1 {
		label, text := finish(fields[0], style.Prefix, ""), finish(rich.Join("", fields[1:]...), "", style.Suffix)
		return Entry{Item: r.work.Item, Label: label, Text: text}
	}
	return Entry{Item: r.work.Item, Text: finish(rich.Join("", fields...), style.Prefix, style.Suffix)}
}

// repeat replaces the names that an entry shares with the one before it.
type repeat struct {
	style           *csl.Bibliography
	before, current []string
}

// whole handles what stands in for names, such as a title.
func (r *repeat) whole(t rich.Text) rich.Text {
	if r.current = []string{t.String()}; slices.Equal(r.current, r.before) {
		return rich.Plain(*r.style.RepeatedAuthor)
	}
	return t
}

// names replaces names in place, or returns what replaces the whole list.
func (r *repeat) names(names []rich.Text, shortened bool) (replacement rich.Text, whole bool) {
	if r.current != nil {
		return nil, false
	}
	same := 0
	for i, name := range names {
		r.current = append(r.current, name.String())
		if same == i && i < len(r.before) && r.before[i] == r.current[i] {
			same++
		}
	}
	if shortened {
		r.current = append(r.current, "")
	}
	replacement = rich.Plain(*r.style.RepeatedAuthor)
	switch rule := r.style.RepeatedAuthorRule; {
	case rule == csl.PartialEach:
	case rule == csl.PartialFirst:
		same = min(same, 1)
	case !slices.Equal(r.current, r.before):
		return nil, false
	case rule == csl.CompleteAll:
		return replacement, true
	}
	for i := range same {
		names[i] = replacement
	}
	return nil, false
}
