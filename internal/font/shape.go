package font

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/go-text/typesetting/language"

	"github.com/mdtype/mdtype/internal/font/builtin"
)

// maxRun is the most bytes in a word. It keeps the time for any text linear in its length.
const maxRun = 1024

// run is text that one face shapes in one go.
type run struct {
	text   string
	face   *Face // nil for a cluster that no font has
	script language.Script
	flaw   *Flaw
	room   *Word // for its word, or nil
}

// scriptOf returns the script in which a cluster is shaped.
func scriptOf(cluster string) language.Script {
	first, _ := utf8.DecodeRuneInString(cluster)
	if script := language.LookupScript(first); script.Strong() && script != language.Unknown {
		return script
	}
	return language.Common
}

// shape may put the last word in room, unless that is nil.
func (s *Stack) shape(dst []*Word, text string, o Options, room *Word) []*Word {
	primary := s.Primary()
	if primary.hasLatin(text) {
		for len(text) > maxRun {
			end := maxRun
			for !utf8.RuneStart(text[end]) {
				end--
			}
			dst, text = s.appendRun(dst, run{text: text[:end], face: primary, script: language.Latin}, o), text[end:]
		}
		return s.appendRun(dst, run{text: text, face: primary, script: language.Latin, room: room}, o)
	}
	isOldGreek := s.language.Primary() == "grc" || strings.Contains(string(s.language), "-polyton")
	polytonic := isOldGreek || strings.ContainsFunc(text, isPolytonic)
	var open run
	start := 0 // of the open run
	add := func(from, to int, c choice) {
		face, script := c.face, scriptOf(text[from:])
		sameScript := script == open.script || script == language.Common || open.script == language.Common
		if face == nil || face != open.face || !sameScript || to-start > maxRun {
			dst = s.appendRun(dst, open, o)
			start, open = from, run{face: face, script: script}
		} else if script != language.Common {
			open.script = script
		}
		open.text, open.flaw = text[start:to], cmp.Or(open.flaw, c.flaw)
	}
	for from, to := range clusters(text) {
		cluster := text[from:to]
		switch {
		case strings.Trim(cluster, "\t\n\r\u2028\u2029") == "":
			dst = append(s.appendRun(dst, open, o), s.blank(cluster, true, o))
			open = run{}
		case open.face != nil && strings.TrimFunc(cluster, isIgnorable) == "":
			add(from, to, choice{face: open.face})
		case polytonic && isGreek(cluster) && s.faceFor(cluster+polytonicProbe) != nil:
			add(from, to, s.choose(cluster+polytonicProbe))
		default:
			s.chooseFaces(cluster, func(i, j int, c choice) { add(from+i, from+j, c) })
		}
	}
	open.room = room
	return s.appendRun(dst, open, o)
}

// chooseFaces reports the face for a cluster. If none has all of it but one has its first
// character, each character is taken alone: a rare mark must not hide the letter that it is on.
func (s *Stack) chooseFaces(cluster string, report func(from, to int, c choice)) {
	whole := s.choose(cluster)
	if _, size := utf8.DecodeRuneInString(cluster); whole.face != nil || s.faceFor(cluster[:size]) == nil {
		report(0, len(cluster), whole)
		return
	}
	from := 0
	for i, r := range cluster {
		if i > 0 && !isIgnorable(r) {
			report(from, i, s.choose(cluster[from:i]))
			from = i
		}
	}
	report(from, len(cluster), s.choose(cluster[from:]))
}

func (s *Stack) appendRun(dst []*Word, r run, o Options) []*Word {
	if r.text == "" {
		return dst
	}
	if r.face == nil {
		return append(dst, s.noted(s.missing(r.text, o), r.flaw))
	}
	shaped, ok := r.face.shape(r.text, r.script, s.language, o)
	if !ok {
		return s.appendByCluster(dst, r, o)
	}
	w := r.room
	if w == nil {
		w = new(Word)
	}
	switch *w = shaped; {
	case len(w.Glyphs) == 0:
		w = s.blank(r.text, false, o)
	case r.face != s.Primary():
		s.fitToCells(w, r.script)
	default:
		r.flaw = cmp.Or(r.flaw, s.styleFlaw(w, o))
	}
	return append(dst, s.noted(w, r.flaw))
}

// noted gives a new word its flaw, and lets the library know if there is anything to tell of it.
func (s *Stack) noted(w *Word, flaw *Flaw) *Word {
	if flaw != nil || w.Face.isNotable() {
		w.Flaw = flaw
		s.library.notable.Store(true)
	}
	return w
}

// appendByCluster saves what it can of a run that its face failed to shape.
func (s *Stack) appendByCluster(dst []*Word, r run, o Options) []*Word {
	first := len(dst)
	for from, to := range clusters(r.text) {
		cluster := r.text[from:to]
		c := s.choose(cluster)
		if cluster == r.text && c.face == r.face {
			c.face = nil
		}
		dst = s.appendRun(dst, run{text: cluster, face: c.face, script: r.script, flaw: c.flaw}, o)
	}
	// If each cluster can be drawn alone, the fault lay in a ligature or a joined form.
	if !slices.ContainsFunc(dst[first:], func(w *Word) bool { return w.Flaw != nil && w.Flaw.Kind == Undrawable }) {
		s.noted(dst[first], r.face.undrawable())
	}
	return dst
}

// blank returns a word that paints nothing, and is as wide as a space or has no width.
func (s *Stack) blank(text string, wide bool, o Options) *Word {
	face := s.faceFor(" ")
	space, advance := face.ascii[' '], Em(0)
	if wide {
		advance = face.Advance(space)
	}
	w := face.single(space, text, advance)
	w.RTL = o.RTL
	return w
}

func (s *Stack) missing(cluster string, o Options) *Word {
	face, _ := s.builtIn(builtin.DejaVuMono, Style{}).face() // built-in faces load
	box, _ := face.Glyph('⍰')                                // an empty box would pass for a check box
	w := face.single(box, cluster, face.Advance(box))
	w.RTL, w.Missing = o.RTL, true
	s.fitToCells(w, language.Common)
	return w
}

// fitToCells centres each cluster of a fallback in whole cells of a monospaced primary face, so
// that columns and box drawings in code stay aligned.
func (s *Stack) fitToCells(w *Word, script language.Script) {
	const (
		overhang = 0.45 // the share of a cell by which a glyph may be wider than its cells
		maxCells = 2    // as in a terminal
	)
	primary := s.Primary()
	if !primary.Metrics().Monospace || !standsApart(script) {
		return
	}
	cell := primary.Advance(primary.ascii['M'])
	w.Width = 0
	for rest := w.Glyphs; len(rest) > 0; {
		n, natural := 0, Em(0)
		for ; n < len(rest) && rest[n].Cluster == rest[0].Cluster; n++ {
			natural += rest[n].Advance
		}
		width := natural
		if cells := max(1, math.Ceil(float64(natural/cell)-overhang)); natural > 0 && cells <= maxCells {
			width = Em(cells) * cell
		}
		for i := range n {
			rest[i].DX += (width - natural) / 2
		}
		rest[n-1].Advance += width - natural
		w.Width += width
		rest = rest[n:]
	}
}

// standsApart reports whether a script's letters can be spaced out without tearing them.
func standsApart(script language.Script) bool {
	switch script {
	case language.Common, language.Latin, language.Greek, language.Cyrillic, language.Armenian, language.Georgian,
		language.Hebrew, language.Han, language.Hiragana, language.Katakana, language.Hangul, language.Bopomofo, language.Braille:
		return true
	}
	return false
}
