package directive

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/internal/model/doc"
)

func (r *Reader) indexEntries(u *use) {
	for entry := range strings.Lines(u.Argument.Value + "\n" + r.content(u)) {
		r.indexEntry(entry, u.offset)
	}
	for _, option := range u.Options {
		if isIndexKind(option.Name) {
			r.indexEntry(option.Name+": "+option.Value, option.Offset)
		}
	}
	r.anchor(u.label(), u.offset)
	r.Tree.EndParagraph()
}

func isIndexKind(word string) bool {
	return word == "single" || word == "pair" || word == "triple" || word == "see" || word == "seealso"
}

// indexEntry reads "kind: one; two", or else entries with commas between them. A "!" marks the chief place.
func (r *Reader) indexEntry(entry string, offset int) {
	entry, isMain := strings.CutPrefix(strings.TrimSpace(entry), "!")
	kind, rest, _ := strings.Cut(entry, ":")
	if kind = strings.TrimSpace(kind); !isIndexKind(kind) {
		for single := range strings.SplitSeq(entry, ",") {
			single, isChief := strings.CutPrefix(strings.TrimSpace(single), "!")
			r.indexMark(doc.IndexMark{Main: isMain || isChief}, offset, strings.Split(single, ";")...)
		}
		return
	}
	mark, terms := doc.IndexMark{Main: isMain}, strings.Split(rest, ";")
	for i := range terms {
		terms[i] = strings.TrimSpace(terms[i])
	}
	switch {
	case kind == "pair" && len(terms) == 2:
		r.indexMark(mark, offset, terms[0], terms[1])
		r.indexMark(mark, offset, terms[1], terms[0])
	case kind == "triple" && len(terms) == 3:
		r.indexMark(mark, offset, terms[0], terms[1]+" "+terms[2])
		r.indexMark(mark, offset, terms[1], terms[2]+", "+terms[0])
		r.indexMark(mark, offset, terms[2], terms[0]+" "+terms[1])
	case kind == "see" && len(terms) == 2:
		mark.See = line.Words(terms[1], r.In.At(offset))
		r.indexMark(mark, offset, terms[0])
	case kind == "seealso" && len(terms) == 2:
		mark.SeeAlso = line.Words(terms[1], r.In.At(offset))
		r.indexMark(mark, offset, terms[0])
	default:
		r.indexMark(mark, offset, terms...)
	}
}

func (r *Reader) indexMark(mark doc.IndexMark, offset int, terms ...string) {
	mark.Node = r.In.At(offset)
	for _, term := range terms {
		if term = strings.TrimSpace(term); term != "" {
			mark.Path = append(mark.Path, doc.IndexTerm{Inlines: line.Words(term, mark.Node)})
		}
	}
	if mark.Path != nil {
		r.Line.Add(&mark)
	}
}
