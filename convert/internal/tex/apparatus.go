package tex

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// apparatus reads the commands for the parts of a book and for its generated lists.
func (r *Reader) apparatus(u use) bool {
	divide := func(m doc.Matter) { r.Tree.Put(&doc.Division{BlockNode: r.Tree.BlockAt(u.start), Matter: m}) }
	list := func(l doc.GeneratedList) { r.Tree.Put(&doc.Generated{BlockNode: r.Tree.BlockAt(u.start), List: l}) }
	switch u.command {
	case "frontmatter":
		divide(doc.FrontMatter)
	case "mainmatter":
		divide(doc.MainMatter)
	case "appendix":
		divide(doc.Appendices)
	case "backmatter":
		divide(doc.BackMatter)
	case "pagenumbering":
		switch u.key() {
		case "roman", "Roman":
			divide(doc.FrontMatter)
		case "arabic":
			divide(doc.MainMatter)
		default:
			r.noteDropped(u.start)
		}
	case "tableofcontents":
		r.Tree.Put(&doc.Contents{BlockNode: r.Tree.BlockAt(u.start), Whole: true})
	case "listoffigures":
		list(doc.ListOfFigures)
	case "listoftables":
		list(doc.ListOfTables)
	case "lstlistoflistings", "listoflistings":
		list(doc.ListOfListings)
	case "printindex":
		u.option()
		list(doc.Index)
	case "printglossary", "printnoidxglossary":
		if options := u.option(); strings.Contains(options.value("type").text, "acronym") {
			list(doc.Abbreviations)
		} else {
			list(doc.Glossary)
		}
	case "printglossaries", "printnoidxglossaries":
		list(doc.Abbreviations)
		list(doc.Glossary)
	case "printacronyms", "printabbreviations":
		u.option()
		list(doc.Abbreviations)
	case "index":
		u.option()
		entry := u.argument()
		r.Index(entry.text, entry.offset)
	default:
		return r.glossary(u)
	}
	return true
}

// Index adds a mark that is written as for makeindex: "key@entry!subentry|see{other}".
func (r *Reader) Index(text string, offset int) {
	// A quotation mark takes the meaning from the sign after it.
	quoted := strings.NewReplacer(`\"`, `\"`, `"!`, "{!}", `"@`, "{@}", `"|`, "{|}", `""`, `{"}`)
	entry := input{quoted.Replace(text), offset}
	mark := &doc.IndexMark{Node: r.In.At(offset)}
	parts := entry.split("|")
	for _, level := range parts[0].split("!") {
		var term doc.IndexTerm
		if halves := level.split("@"); len(halves) > 1 {
			term.SortAs = strings.NewReplacer("{", "", "}", "", `\`, "").Replace(halves[0].word())
			level.take(len(halves[0].text) + len("@"))
		}
		if term.Inlines = r.phrase(level); line.AnyVisible(term.Inlines) {
			mark.Path = append(mark.Path, term)
		}
	}
	if mark.Path == nil {
		r.Log.Once(diag.RawMarkup.Warningf(mark.Pos, "an entry of the index has no words, so it is left out"))
		return
	}
	if len(parts) > 1 {
		r.pageFormat(mark, parts[1])
	}
	r.Line.Add(mark)
}

// pageFormat reads what follows the bar of an entry.
func (r *Reader) pageFormat(mark *doc.IndexMark, format input) {
	format.skipSpace()
	if format.skip("(") {
		mark.Range = doc.RangeStart
	} else if format.skip(")") {
		mark.Range = doc.RangeEnd
	}
	other := func() []doc.Inline {
		entry := format.argument()
		return r.phrase(input{strings.ReplaceAll(entry.text, "!", ", "), entry.offset})
	}
	switch {
	case format.skip("seealso"):
		mark.SeeAlso = other()
	case format.skip("see"):
		mark.See = other()
	default:
		mark.Main = format.word() == "textbf" || format.word() == "hyperbf"
	}
}

// glossary reads the commands of the packages glossaries and acronym.
func (r *Reader) glossary(u use) bool {
	switch u.command {
	case "newacronym", "newabbreviation":
		u.option()
		d := &doc.Definition{Key: u.key(), Abbreviation: true}
		r.putDefinition(d, u.argument(), u.argument(), u.start)
	case "acro", "acrodef", "newacro":
		key := u.argument()
		short, hasOwn := u.group("[")
		if !hasOwn {
			short = key
		}
		r.putDefinition(&doc.Definition{Key: key.word(), Abbreviation: true}, short, u.argument(), u.start)
	case "newglossaryentry":
		d := &doc.Definition{Key: u.key()}
		fields := u.argument()
		r.putDefinition(d, fields.value("name"), fields.value("description"), u.start)
	default:
		return r.term(u)
	}
	return true
}

func (r *Reader) putDefinition(d *doc.Definition, name, meaning input, offset int) {
	d.Name, d.Meaning = r.phrase(name), r.phrase(meaning)
	d.BlockNode = r.Tree.BlockAt(offset)
	r.Tree.Put(d)
}

func (r *Reader) term(u use) bool {
	name := strings.ToLower(u.command)
	t := &doc.Term{Node: r.In.At(u.start), Capital: name != u.command}
	if name, t.Plural = strings.CutSuffix(name, "pl"); !t.Plural && strings.HasPrefix(name, "ac") {
		name, t.Plural = strings.CutSuffix(name, "p")
	}
	switch name {
	case "gls", "ac", "glslink", "glsdisp":
	case "acrshort", "acs", "glsentryshort", "glsxtrshort", "glstext":
		t.Form = doc.Short
	case "acrlong", "acl", "glsentrylong", "glsxtrlong":
		t.Form = doc.Long
	case "acrfull", "acf", "glsxtrfull", "glsfirst":
		t.Form = doc.Full
	default:
		return false
	}
	u.option()
	t.Key = u.key()
	if name == "glslink" || name == "glsdisp" {
		t.Inlines = r.phrase(u.argument())
	}
	r.Line.Add(t)
	return true
}
