package preview

import (
	"bytes"
	"iter"
	"path"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
)

// history is the files that the last good build printed from, and where they were last edited.
type history struct {
	files  map[string]*diag.File // by name
	edits  []diag.Pos            // the first change in each file that was saved
	number int                   // counts the builds that had edits
}

// after returns the history once a document is built. A build that follows no edit of a printed
// file keeps the edits, since a browser may skip a build.
func (h history) after(d *paged.Document) history {
	next := history{files: map[string]*diag.File{}, edits: h.edits, number: h.number}
	var changed, added []diag.Pos
	var latest *diag.File
	for i := range d.Origins {
		for pos := range starts(&d.Origins[i]) {
			f := pos.File
			if f == latest || next.files[f.Name] != nil {
				continue
			}
			next.files[f.Name], latest = f, f
			if old := h.files[f.Name]; old == nil {
				added = append(added, pos)
			} else if old != f && !bytes.Equal(old.Text, f.Text) {
				changed = append(changed, diag.Pos{File: f, Offset: firstChange(old.Text, f.Text)})
			}
		}
	}
	if edits := slices.Concat(changed, added); h.files != nil && len(edits) > 0 {
		next.edits = edits
		next.number++
	}
	return next
}

// firstChange returns where a text starts to differ from its old self. It passes over new white
// space, which is no line's text.
func firstChange(old, text []byte) int {
	start := 0
	for start < min(len(old), len(text)) && old[start] == text[start] {
		start++
	}
	end := len(text)
	for oldEnd := len(old); min(end, oldEnd) > start && old[oldEnd-1] == text[end-1]; oldEnd-- {
		end--
	}
	if rest := bytes.TrimLeft(text[start:end], " \t\n"); len(rest) > 0 {
		return end - len(rest)
	}
	return start
}

// starts yields each place in a file where the source of an origin starts or goes on.
func starts(o *paged.Origin) iter.Seq[diag.Pos] {
	return func(yield func(diag.Pos) bool) {
		if pos := o.Pos.Outside(); isInFile(pos) && !yield(pos) {
			return
		}
		for _, r := range o.From {
			if pos := r.Outside(); isInFile(pos) && !yield(pos) {
				return
			}
		}
	}
}

// editInfo is the line of a page that shows the latest edit.
type editInfo struct {
	Number int     `json:"number"` // changes with each edit
	Place  string  `json:"place"`
	Page   int     `json:"page"` // from 1
	Y      float64 `json:"y"`
	Height float64 `json:"height"`
}

// shownEdit returns nil if no page shows any of the edits.
func (e *edition) shownEdit(h history) *editInfo {
	for _, pos := range h.edits {
		if w := e.wordAt(pos); w != nil {
			line, _, _ := pos.Place()
			return &editInfo{
				Number: h.number, Place: pos.File.Name + ":" + strconv.Itoa(line),
				Page: w.page + 1, Y: finite(w.bounds.top), Height: finite(w.bounds.bottom - w.bounds.top),
			}
		}
	}
	return nil
}

// printed is a word and the source that it stands for.
type printed struct {
	word
	diag.Range
}

// reaches reports whether the source, or the line that it ends on, includes a later position.
func (p *printed) reaches(pos diag.Pos) bool {
	if p == nil {
		return false
	}
	end := min(p.Offset+p.Length, pos.Offset)
	return !bytes.Contains(diag.Range{Pos: diag.Pos{File: pos.File, Offset: end}, Length: pos.Offset - end}.Bytes(), []byte("\n"))
}

// wordAt returns the word that a position is printed as. For a line that prints nothing it returns the
// next word of the file, or else the last.
func (e *edition) wordAt(pos diag.Pos) *word {
	earlier, later := e.originsAround(pos)
	before, after := e.around(earlier, pos)
	if after == nil {
		_, after = e.around(later, pos)
	}
	// Most lines of settings print nothing, and the title that they give is no place to go for those.
	isSettings := slices.Contains([]string{".yaml", ".yml", ".toml", ".json"}, path.Ext(pos.File.Path))
	switch {
	case before.reaches(pos):
		return &before.word
	case after != nil && (!isSettings || (&printed{Range: diag.Range{Pos: pos}}).reaches(after.Pos)):
		return &after.word
	case before != nil && !isSettings:
		return &before.word
	}
	return nil
}

// isOwnText reports whether an origin is content in its own place, and not a mention of it.
func (e *edition) isOwnText(o *paged.Origin) bool {
	info := e.leaves.at(o.Leaf)
	isDrawn := o.Kind == paged.FromCode || info.first > 0 && (o.Kind != paged.FromProse || !isBlank(o.Text))
	return isDrawn && !o.Quoted && !info.listed
}

// originsAround returns the origins that start nearest to a position, at or before it and after it.
func (e *edition) originsAround(pos diag.Pos) (earlier, later *paged.Origin) {
	from, to := -1, len(pos.File.Text)+1
	for i := range e.document.Origins {
		o := &e.document.Origins[i]
		for start := range starts(o) {
			if distance := pos.Offset - start.Offset; o.Kind == paged.FromProse && distance >= 0 && distance < 2*valueReach {
				start = textStart(o).Outside()
			}
			// A block of code starts where its title does, and reaches further.
			isNearer := start.Offset > from || start.Offset == from && o.Kind == paged.FromCode && earlier.Kind != paged.FromCode
			switch {
			case !isNearer || start.Offset >= to || start.File.Name != pos.File.Name || !e.isOwnText(o):
			case start.Offset <= pos.Offset:
				earlier, from = o, start.Offset
			default:
				later, to = o, start.Offset
			}
		}
	}
	return earlier, later
}

// around returns the last word of an origin that starts at or before a position, and the first after it.
func (e *edition) around(o *paged.Origin, pos diag.Pos) (before, after *printed) {
	if o == nil {
		return nil, nil
	}
	if o.Kind == paged.FromCode {
		return e.aroundInCode(o, pos)
	}
	words := e.wordsOf(o.Leaf)
	if o.Kind == paged.FromProse {
		words = slices.DeleteFunc(words, func(s sourced) bool { return s.origin != o })
	} else if len(words) > 0 {
		return aroundObject(o, words, pos)
	}
	next := sort.Search(len(words), func(i int) bool { return words[i].position().Offset > pos.Offset })
	if next > 0 {
		before = &printed{words[next-1].word, diag.Range{Pos: words[next-1].position()}}
	}
	if next < len(words) {
		after = &printed{words[next].word, diag.Range{Pos: words[next].position()}}
	}
	return before, after
}

// aroundObject takes all that a picture or a formula draws on its first page for one word.
func aroundObject(o *paged.Origin, parts []sourced, pos diag.Pos) (before, after *printed) {
	whole := &printed{parts[0].word, diag.Range{Pos: o.Pos.Outside(), Length: len(o.Text)}}
	for _, part := range parts {
		if part.page == whole.page {
			whole.bounds.top = min(whole.bounds.top, part.bounds.top)
			whole.bounds.bottom = max(whole.bounds.bottom, part.bounds.bottom)
		}
	}
	for _, r := range o.From {
		if start := r.Outside(); isInFile(start) && start.File.Name == pos.File.Name && start.Offset <= pos.Offset {
			whole.Range = diag.Range{Pos: start, Length: r.Length}
		}
	}
	if whole.Offset <= pos.Offset {
		return whole, nil
	}
	return nil, whole
}

func (e *edition) aroundInCode(o *paged.Origin, pos diag.Pos) (before, after *printed) {
	lines, shown := codeLines(o), strings.Split(o.Text, "\n")
	last, next, first := -1, -1, -1
	for n, line := range lines {
		if isBlank(shown[n]) {
			continue
		}
		if first < 0 {
			first = n
		}
		switch {
		case line.File == nil || line.File.Name != pos.File.Name:
		case line.Offset <= pos.Offset:
			last = n
		case next < 0:
			next = n
		}
	}
	if last < 0 && next < 0 && first >= 0 {
		lines[first] = pos // The edit is in the fence, whose lines are all included.
		last = first
	}
	if last >= 0 {
		before = e.inCodeLine(o.Leaf+tag.Content(last), lines[last], pos)
	}
	if next >= 0 {
		after = e.inCodeLine(o.Leaf+tag.Content(next), lines[next], pos)
	}
	return before, after
}

// inCodeLine returns the word of a line of code that is nearest to a position, since the line may wrap.
func (e *edition) inCodeLine(leaf tag.Content, line, pos diag.Pos) *printed {
	words := e.wordsOf(leaf)
	if len(words) == 0 {
		return nil
	}
	passed := diag.Range{Pos: line, Length: max(pos.Offset-line.Offset, 0)}.Bytes()
	ink := len(bytes.Join(bytes.Fields(passed), nil))
	for len(words) > 1 && ink > len(words[0].text) {
		ink -= len(words[0].text)
		words = words[1:]
	}
	return &printed{words[0].word, diag.Range{Pos: line}}
}

// listPages says of each page whether it has a part of the contents, another such list or the index.
// Those change with any edit that moves a page.
func (e *edition) listPages() []bool {
	lists := make([]bool, len(e.document.Pages))
	for _, info := range e.leaves {
		if info.listed && info.first > 0 {
			lists[info.first-1] = true
		}
	}
	return lists
}
