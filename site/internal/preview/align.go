package preview

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/paged"
)

// sourced is a word on a page, and where it stands in the text of its origin.
type sourced struct {
	word
	origin *paged.Origin
	at     int
}

// alignWords matches the words of one leaf with its origins, and leaves out spaces.
func alignWords(words []word, origins []*paged.Origin) []sourced {
	prose := slices.DeleteFunc(slices.Clone(origins), func(o *paged.Origin) bool { return o.Kind != paged.FromProse })
	var text strings.Builder
	for _, o := range prose {
		text.WriteString(o.Text)
	}
	var aligned []sourced
	cursor, current, start := 0, 0, 0 // prose[current] starts at start in text
	for _, w := range words {
		spelling := strings.TrimSpace(strings.ReplaceAll(w.text, "\u00ad", ""))
		switch {
		case len(origins) == 0 || w.text != "" && spelling == "":
			continue
		case len(prose) == 0:
			aligned = append(aligned, sourced{word: w, origin: origins[0]})
			continue
		}
		skipped, length := nextWord(text.String()[cursor:], spelling)
		cursor += skipped
		for current < len(prose)-1 && cursor >= start+len(prose[current].Text) {
			start += len(prose[current].Text)
			current++
		}
		aligned = append(aligned, sourced{w, prose[current], cursor - start})
		cursor += length
	}
	return aligned
}

func isLetter(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// nextWord returns where a drawn word starts in text, and how much it takes. Setting may change a
// word's case or its marks, so one that is not there as it is takes as many letters as it has.
func nextWord(text, drawn string) (skipped, length int) {
	skipped = len(text)
	for i, r := range text {
		if strings.HasPrefix(text[i:], drawn) {
			return i, len(drawn)
		}
		if isLetter(r) {
			skipped = i
			break
		}
	}
	if !strings.ContainsFunc(drawn, isLetter) {
		return 0, 0
	}
	for _, r := range drawn {
		rest := text[skipped+length:]
		if i := strings.IndexFunc(rest, isLetter); i >= 0 && isLetter(r) {
			_, size := utf8.DecodeRuneInString(rest[i:])
			length += i + size
		}
	}
	return skipped, length
}

// position returns the place in a file that the word comes from.
func (s sourced) position() diag.Pos {
	o := s.origin
	switch o.Kind {
	case paged.FromProse:
		return textStart(o).Follow(o.Text, s.at).Outside()
	case paged.FromCode:
		return codeLines(o)[s.leaf-o.Leaf]
	default:
		return o.Pos.Outside()
	}
}

// valueReach is how many bytes after its position a text is looked for.
const valueReach = 400

// textStart returns where an origin's text starts. A value such as an author's name or a listing's title
// has only the position of the setting or the block that holds it, and may stand some lines further on.
func textStart(o *paged.Origin) diag.Pos {
	const shortest = 3 // bytes
	text, _, _ := strings.Cut(strings.TrimSpace(o.Text), "\n")
	first := text[:len(text)-len(strings.TrimLeftFunc(text, isLetter))]
	near := diag.Range{Pos: o.Pos, Length: valueReach + len(text)}.Bytes()
	line, _, _ := bytes.Cut(near, []byte("\n"))
	isOnLine := bytes.Contains(bytes.ToLower(line), []byte(strings.ToLower(first))) || bytes.Contains(line, []byte("&"))
	pos := o.Pos
	if len(first) >= shortest && !isOnLine && !strings.Contains(o.Text, "\n") {
		pos.Offset += max(bytes.Index(near, []byte(text)), 0)
	}
	return pos
}

// sourceLines returns the lines that a block of code or a diagram was made of, and perhaps others.
func sourceLines(o *paged.Origin) (lines []diag.Range) {
	from := o.From
	if from == nil && o.Pos.File != nil {
		const options = 1 << 10 // bytes that may stand before the code, or indent it
		from = []diag.Range{{Pos: o.Pos, Length: 2*len(o.Text) + options}}
	}
	for _, r := range from {
		for line := range bytes.Lines(r.Bytes()) {
			lines = append(lines, diag.Range{Pos: r.Pos, Length: len(line)})
			r.Offset += len(line)
		}
	}
	return lines
}

// codeLines returns the place of each line of a block. Its source may have lines that are not shown,
// so after a gap it goes on where most lines match.
func codeLines(o *paged.Origin) []diag.Pos {
	const farthestGap = 1000 // lines
	shown, source := strings.Split(o.Text, "\n"), sourceLines(o)
	places := make([]diag.Pos, len(shown))
	next := 0
	for n := range shown {
		candidates := source[next:]
		if n > 0 {
			candidates = candidates[:min(len(candidates), farthestGap)]
		}
		isKnownStart := n > 0 || len(o.From) > 0 && len(source) == len(shown)
		if !isKnownStart || len(candidates) == 0 || !shows(shown[n], candidates[0]) {
			next += longestMatch(shown[n:], candidates)
		}
		if next == len(source) {
			places[n] = o.Pos.Outside()
			continue
		}
		line := source[next].Bytes()
		places[n] = source[next].Pos
		places[n].Offset += max(bytes.Index(line, []byte(strings.TrimSpace(shown[n]))), 0)
		places[n] = places[n].Outside()
		next++
	}
	return places
}

// longestMatch returns the first place in source where most of shown follows, and 0 if none does.
func longestMatch(shown []string, source []diag.Range) (best int) {
	const enough = 50 // lines
	shown = shown[:min(len(shown), enough)]
	longest := 0
	for start := 0; start < len(source) && longest < len(shown); start++ {
		n := 0
		for n < len(shown) && start+n < len(source) && shows(shown[n], source[start+n]) {
			n++
		}
		if n > longest {
			best, longest = start, n
		}
	}
	return best
}

// shows reports whether a line of code may be a source line, less the markers of the blocks around
// it and the marks at its end.
func shows(code string, source diag.Range) bool {
	const markers = " \t\n>|"
	shown, line := strings.Trim(code, markers), bytes.TrimLeft(source.Bytes(), markers)
	if shown == "" {
		return len(line) == 0
	}
	return len(line) >= len(shown) && string(line[:len(shown)]) == shown
}

// labelLine returns where a diagram's source has the most of a label, starting with one of its words.
func labelLine(o *paged.Origin, label []string, chosen int) diag.Pos {
	best, most := o.Pos, 0
	for _, line := range sourceLines(o) {
		at := bytes.Index(line.Bytes(), []byte(label[chosen]))
		if at < 0 {
			continue
		}
		count := 0
		for _, w := range label {
			if bytes.Contains(line.Bytes(), []byte(w)) {
				count++
			}
		}
		if count > most {
			best, most = diag.Pos{File: line.File, Offset: line.Offset + at}, count
		}
	}
	return best.Outside()
}
