package process

import (
	"cmp"
	"slices"
	"strconv"
	"unicode"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

// nameList is a list of names that a rendering printed, in whole or in part.
type nameList struct {
	names  []item.Name
	shown  int
	format *csl.Name
}

// role is a variable's names, with the term for what they did.
type role struct {
	term  string
	names []item.Name
}

func (r *rendering) names(e *csl.Names) rich.Text {
	isAuthor := !r.seenAuthor && r.inNames == 0
	lists := len(r.lists)
	r.inNames++
	t := r.roles(e)
	if len(t) == 0 {
		t = r.substitute(e)
		if len(t) > 0 && isAuthor && r.repeat != nil && len(r.lists) == lists {
			t = r.repeat.whole(t)
		}
	}
	r.inNames--
	if !isAuthor || len(t) == 0 && len(r.lists) == lists {
		return r.decorate(t, &e.Decor)
	}
	r.seenAuthor, r.author = true, r.format(t, &e.Decor)
	if r.hideAuthor {
		return nil
	}
	return r.decorate(t, &e.Decor)
}

func (r *rendering) substitute(e *csl.Names) rich.Text {
	defer func(before bool) { r.substituting = before }(r.substituting)
	r.substituting = true
	for i, alternative := range e.Substitute {
		lists := len(r.lists)
		t := r.sequence(e.Substitute[i:i+1], "")
		// A term that is defined as empty is a way to ask for nothing.
		if _, isTerm := alternative.(*csl.Term); len(t) > 0 || isTerm || len(r.lists) > lists {
			r.filled++
			return t
		}
	}
	return nil
}

func (r *rendering) nameVariable(v item.Variable) []item.Name {
	names := r.work.Names[v]
	if v == item.EditorTranslator && names == nil && r.editorTranslated() {
		return r.work.Names[item.Editor]
	}
	return names
}

func (r *rendering) editorTranslated() bool {
	return slices.Equal(r.work.Names[item.Editor], r.work.Names[item.Translator])
}

// filledRoles returns the roles that have names. Editors who are the translators too are named once.
func (r *rendering) filledRoles(e *csl.Names) []role {
	const both = "editortranslator"
	var roles []role
	for _, v := range e.Variables {
		if names := r.nameVariable(v); r.spend(1) && r.use(v, len(names) > 0) {
			roles = append(roles, role{string(v), names})
		}
	}
	find := func(v item.Variable) int {
		return slices.IndexFunc(roles, func(x role) bool { return x.term == string(v) })
	}
	if i := find(item.EditorTranslator); i >= 0 {
		roles[i].term = both
		r.spent = append(r.spent, item.Editor, item.Translator)
	}
	editor, translator := find(item.Editor), find(item.Translator)
	hasTerm := e.Label == nil || r.locale.Term(both, e.Label.Form, false) != ""
	if editor >= 0 && translator >= 0 && hasTerm && r.editorTranslated() {
		roles[min(editor, translator)].term = both
		roles = slices.Delete(roles, max(editor, translator), max(editor, translator)+1)
	}
	return roles
}

func (r *rendering) roles(e *csl.Names) rich.Text {
	var texts []rich.Text
	count := 0
	for _, role := range r.filledRoles(e) {
		list := r.shorten(role.names, &e.Name)
		r.lists = append(r.lists, list)
		if count += list.shown; e.Name.Form == csl.Count || list.shown == 0 {
			continue
		}
		t := r.decorate(r.nameList(list, e), &e.Name.Decor)
		if label := e.Label; label != nil && r.sortKey == nil {
			plural := label.Plural == csl.Always || len(role.names) > 1 && label.Plural != csl.Never
			term := r.decorate(r.term(role.term, label.Form, plural), &label.Decor)
			if e.LabelFirst {
				t = rich.Join("", term, t)
			} else {
				t = rich.Join("", t, term)
			}
		}
		texts = append(texts, t)
	}
	switch {
	case e.Name.Form != csl.Count || count == 0:
		return r.join(e.Delimiter, texts)
	case r.sortKey != nil:
		return rich.Plain(sortableNumber(strconv.Itoa(count)))
	}
	return rich.Plain(strconv.Itoa(count))
}

// shorten decides how many names stand before "et al."
func (r *rendering) shorten(names []item.Name, format *csl.Name) nameList {
	limit := format.Limit
	if r.position > first {
		limit = format.SubsequentLimit
	}
	if key := r.sortKey; key != nil {
		limit = csl.Limit{Min: cmp.Or(key.NamesMin, limit.Min), UseFirst: cmp.Or(key.NamesUseFirst, limit.UseFirst)}
	} else {
		limit.UseFirst = max(limit.UseFirst, r.work.minNames)
	}
	shown := len(names)
	if shown > 1 && names[shown-1].Literal == item.Others {
		shown--
	}
	if limit.Min > 0 && len(names) >= limit.Min {
		shown = min(shown, limit.UseFirst)
	}
	return nameList{names, shown, format}
}

func (r *rendering) nameList(list nameList, e *csl.Names) rich.Text {
	format := list.format
	texts := make([]rich.Text, 0, list.shown+1)
	inverted := func(i int) bool {
		return (format.InvertAll || format.InvertFirst && i == 0) && list.names[i].Literal == ""
	}
	for i, name := range list.names[:list.shown] {
		texts = append(texts, r.name(name, format, inverted(i), r.givenLevel(name, i)))
	}
	if r.repeat != nil && !r.seenAuthor {
		if replacement, whole := r.repeat.names(texts, list.shown < len(list.names)); whole {
			return replacement
		}
	}
	// precedes says whether the delimiter follows so many names.
	precedes := func(when csl.When, count int) bool {
		return when == csl.Always || when == csl.AfterInverted && inverted(count-1) ||
			when != csl.Never && when != csl.AfterInverted && count > 1
	}
	last := list.names[len(list.names)-1]
	useLast := format.UseLast
	if r.sortKey != nil && r.sortKey.NamesUseLast != nil {
		useLast = *r.sortKey.NamesUseLast
	}
	switch n := list.shown; {
	case useLast && n+2 <= len(list.names) && last.Literal != item.Others:
		final := r.name(last, format, format.InvertAll, asStyled)
		return r.join(format.Delimiter, append(texts, final.Between("… ", "")))
	case r.sortKey != nil:
		return r.join(nameBreak, texts)
	case n < len(list.names):
		etAl := r.decorate(r.term(e.EtAl.Name, csl.Long, false), &e.EtAl.Decor)
		if precedes(format.BeforeEtAl, n) {
			return r.join(format.Delimiter, append(texts, etAl))
		}
		return rich.Join(spaceBefore(etAl.First()), r.join(format.Delimiter, texts), etAl)
	case n > 1 && format.And != "":
		and := r.and(format, precedes(format.BeforeLast, n-1))
		return rich.Join("", r.join(format.Delimiter, texts[:n-1]), and, texts[n-1])
	}
	return r.join(format.Delimiter, texts)
}

func (r *rendering) and(format *csl.Name, afterDelimiter bool) rich.Text {
	and := r.locale.Term("and", csl.Long, false)
	if format.And == csl.Symbol {
		and = r.ampersand()
	}
	if and == "" {
		return rich.Plain(format.Delimiter)
	}
	t := rich.Plain(and)
	before, after := spaceBefore(t.First()), spaceBefore(t.Last())
	if and == "ו" {
		after = "" // Hebrew joins it to the next word
	}
	if afterDelimiter {
		before = format.Delimiter
	}
	return t.Between(before, after)
}

// spaceBefore returns the space that parts a word from the one before it, in a script that has any.
func spaceBefore(r rune) string {
	if unicode.IsSpace(r) || r > unicode.MaxLatin1 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana) {
		return ""
	}
	return " "
}
