package tex

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
)

func (r *Reader) reference(u use) bool {
	at := r.In.At(u.start)
	switch u.command {
	case "label":
		r.Label(u.key(), u.start)
	case "ref", "pageref":
		r.Line.Add(&doc.Ref{Node: at, ID: u.key(), Bare: true, Page: u.command == "pageref"})
	case "autopageref", "cpageref":
		r.Line.Add(&doc.Ref{Node: at, ID: u.key(), Page: true})
	case "eqref":
		r.Line.Add(&doc.Math{Node: at, TeX: `\eqref{` + u.key() + "}"})
	case "autoref", "Autoref", "cref", "Cref", "vref", "nameref":
		for i, id := range strings.Split(u.key(), ",") {
			if i > 0 {
				r.Line.Write(", ", u.start)
			}
			r.Line.Add(&doc.Ref{Node: at, ID: strings.TrimSpace(id)})
		}
	case "url":
		address := unescape(u.key())
		r.Line.Link(address, address, u.start)
	case "href":
		address := unescape(u.key())
		r.within(line.LinkTo(address, at), u.argument())
	case "hyperref":
		label := u.option()
		r.within(line.LinkTo("#"+label.word(), at), u.argument())
	default:
		return false
	}
	return true
}

func unescape(address string) string {
	return strings.NewReplacer(`\%`, "%", `\#`, "#", `\_`, "_", `\&`, "&", `\~`, "~").Replace(address)
}

// Label names the figure, the table or the heading that is being read, or the heading just above.
// Anywhere else it marks its place.
func (r *Reader) Label(id string, offset int) {
	attrs := attr.List{{Name: "id", Value: id, Offset: offset}}
	heading, afterHeading := r.Tree.Last().(*doc.Heading)
	switch {
	case r.float != nil && r.float.id == "":
		r.float.id = id
	case r.Tree.In(tree.OneLine):
		r.Tree.ClaimAttrs(attrs)
	case afterHeading && heading.ID == "" && r.Line.IsEmpty():
		heading.ID = id
	default:
		r.Tree.Anchor(attrs)
	}
}

func (r *Reader) citation(u use) bool {
	var mode doc.CiteMode
	switch strings.ToLower(u.command) {
	case "cite", "citep", "citealp", "parencite", "autocite", "footcite", "smartcite", "supercite":
		if u.starred && u.command != "citep" {
			mode = doc.NoAuthor
		}
	case "citet", "citealt", "textcite":
		mode = doc.InText
	case "citeauthor":
		mode = doc.AuthorOnly
	case "citeyear", "citeyearpar":
		mode = doc.NoAuthor
	case "printbibliography":
		u.option()
		r.Tree.Put(&doc.Bibliography{BlockNode: r.Tree.BlockAt(u.start)})
		return true
	default:
		return false
	}
	prefix, suffix := input{}, u.option()
	if second, ok := u.group("["); ok {
		prefix, suffix = suffix, second
	}
	at, keys := r.In.At(u.start), u.key()
	c := &doc.Citation{Node: at, Written: `\` + u.command + "{" + keys + "}"}
	for key := range strings.SplitSeq(keys, ",") {
		c.Cites = append(c.Cites, doc.Cite{Node: at, Key: strings.TrimSpace(key)})
	}
	c.Cites[0].Mode, c.Cites[0].Prefix = mode, r.phrase(prefix)
	if suffix.word() != "" {
		c.Cites[len(c.Cites)-1].Suffix = r.phrase(input{", " + strings.ReplaceAll(suffix.text, "~", " "), suffix.offset})
	}
	r.Line.Add(c)
	return true
}
