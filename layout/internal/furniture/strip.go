package furniture

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

const (
	paperEdge = compose.PaperEdge
	// tolerance is a height that nobody would notice.
	tolerance = 0.5
	// fewestLetters of a title are kept when it is shortened.
	fewestLetters = 12
)

// strip is the head or the foot of all pages.
type strip struct {
	name  string
	use   paged.Use
	style *inline.Style
	sep   unit.Pt // from the text to the nearest baseline

	// What the last odd and even pages had, which the next are likely to have too.
	recent       [2]fittedStrip
	noted, spoke bool // of a title that was shortened, and of a strip that was shrunk
}

// clearance returns the margin that the strip needs beyond its extra height.
func (s *strip) clearance() unit.Pt {
	gap := max(s.sep*3/4, s.style.Size)
	if s.use == paged.Header {
		gap += s.style.Size
	}
	return paperEdge + gap
}

// setStrip is a strip on one page. Its origin is on the baseline that is nearest to the text.
type setStrip struct {
	flow.Row
	above, below unit.Pt // how far it reaches beyond one line of text
}

func (s *setStrip) extra() unit.Pt { return s.above + s.below }

// fittedStrip is a strip as set, with what that depended on.
type fittedStrip struct {
	stripKey
	page  string // the number that it shows, if any
	shown values // after shortening
	set   *setStrip
}

type stripKey struct {
	parts         settings.Running
	values        values
	width, margin unit.Pt
}

// fit sets a strip within a margin. A long title takes one more line if there is room, and is
// shortened if that is not enough. What still does not fit is shrunk.
func (f *Furniture) fit(s *strip, parts settings.Running, all *values, width, margin unit.Pt) *setStrip {
	key := stripKey{parts: parts, values: f.needed(parts, all), width: width, margin: margin}
	page := key.values[pageField]
	key.values[pageField] = ""
	now := fittedStrip{stripKey: key, page: page, shown: key.values}
	for _, last := range s.recent {
		if last.set != nil && last.stripKey == key {
			if last.page == page {
				return last.set
			}
			now.shown = last.shown
		}
	}
	now.shown[pageField] = page
	now.set = f.set(s, parts, &now.shown, width, 0)
	if now.set.extra() > tolerance {
		f.squeeze(s, &now)
	}
	s.recent = [2]fittedStrip{now, s.recent[0]}
	return now.set
}

func (f *Furniture) squeeze(s *strip, now *fittedStrip) {
	spare := max(now.margin-s.clearance(), 0)
	brief := briefValues(now.shown)
	allowed := min(spare, f.set(s, now.parts, &brief, now.width, 0).extra()+s.style.LineHeight())
	pos := cmp.Or(now.parts.Origins[:]...)
	if f.c.Theme.Sets(pos) {
		pos = diag.Pos{}
	}
	for now.set.extra() > allowed+tolerance {
		longest, ok := shorten(&now.shown)
		if !ok {
			break
		}
		now.set = f.set(s, now.parts, &now.shown, now.width, 0)
		if !s.noted {
			s.noted = true
			f.c.Messages.Add(diag.NoRoom.Notef(pos, "{%s} is shortened in the %s, where %.40q… has no room",
				doc.FieldNames()[longest], s.name, now.values[longest]).WithHint("name fewer parts there, or widen the margin"))
		}
	}
	if now.set.extra() <= spare+tolerance {
		return
	}
	now.set = f.set(s, now.parts, &now.shown, now.width, spare+s.style.LineHeight())
	if !s.spoke {
		s.spoke = true
		f.c.Messages.Add(diag.NoRoom.Warningf(pos, "the %s is too tall for the page, so it is shrunk", s.name).
			WithHint("give it fewer lines or a smaller picture, or widen the margin"))
	}
}

// needed returns the values that any part shows.
func (f *Furniture) needed(parts settings.Running, all *values) (needed values) {
	for _, written := range parts.Parts() {
		for i, value := range f.text(written).needs(all) {
			needed[i] = cmp.Or(needed[i], value)
		}
	}
	return needed
}

// briefValues returns values whose titles are as short as they can get.
func briefValues(v values) values {
	for {
		if _, ok := shorten(&v); !ok {
			return v
		}
	}
}

// shorten takes some letters from the longest title, and ends it with an ellipsis.
func shorten(v *values) (longest field, ok bool) {
	longest = titleField
	for i := titleField; i < fieldCount; i++ {
		if utf8.RuneCountInString(v[i]) > utf8.RuneCountInString(v[longest]) {
			longest = i
		}
	}
	whole := v[longest]
	letters := []rune(strings.TrimSuffix(whole, "…"))
	if len(letters) <= fewestLetters {
		return longest, false
	}
	for i := titleField; i < fieldCount; i++ {
		if v[i] == whole {
			v[i] = strings.TrimSpace(string(letters[:len(letters)*9/10])) + "…"
		}
	}
	return longest, true
}

// set sets the parts side by side as raw paragraphs. If tallest is not 0, each is shrunk to that.
func (f *Furniture) set(s *strip, parts settings.Running, v *values, width, tallest unit.Pt) *setStrip {
	var paragraphs [3]*flow.Text
	count := 0
	for i, written := range parts.Parts() {
		// Where no section has begun, {section} is the chapter, which one line should not say twice.
		if written == "" || written == "{section}" && v[sectionField] == v[chapterField] {
			continue
		}
		if p := f.write(f.text(written), v, s.style, aligned[i], parts.Origins[i]); len(p.Spans) > 0 {
			p.Use = s.use
			paragraphs[i], count = p, count+1
		}
	}
	var natural [3]unit.Pt
	for i, p := range paragraphs {
		if p != nil && count > 1 { // One alone has all the width.
			natural[i] = p.Measure(width).Max
		}
	}
	set := new(setStrip)
	height, depth := s.style.Strut()
	for i, room := range share(natural, width, s.style.Size) {
		if paragraphs[i] == nil {
			continue
		}
		var content flow.Content = paragraphs[i]
		if tallest > 0 {
			content = &flow.Panel{Galley: flow.Galley{Nodes: []*flow.Node{{Content: content}}}, Height: tallest}
		}
		placed, whole := flow.Stack(f.setter.Alone(content, room), 0, 0)
		baseline := placed[0].Baseline
		switch last := placed[len(placed)-1]; {
		case tallest > 0 && s.use == paged.Header:
			baseline = whole - depth
		case tallest > 0, s.use == paged.Footer && isPicture(paragraphs[i]) && whole > 2*s.style.LineHeight():
			// It hangs from the first line, and does not push the other parts down.
			baseline = height
		case s.use == paged.Header:
			baseline = last.Y + last.Baseline
		}
		for _, p := range placed {
			set.Include(p.Row, (width-room)*unit.Pt(i)/2, p.Y-baseline)
		}
		set.above, set.below = max(set.above, baseline-height), max(set.below, whole-baseline-depth)
	}
	return set
}

func isPicture(p *flow.Text) bool {
	_, ok := p.Spans[0].Object.(*inline.Picture)
	return ok && len(p.Spans) == 1
}

// share divides a width between the left, middle and right parts. A part wraps only if it is wider
// than both its even share and what the others leave. The middle one stays in the middle.
func share(natural [3]unit.Pt, width, gap unit.Pt) [3]unit.Pt {
	left, middle, right := natural[0]+slack, natural[1]+slack, natural[2]+slack
	switch {
	case natural[0]+natural[1] == 0 || natural[0]+natural[2] == 0 || natural[1]+natural[2] == 0:
		return [3]unit.Pt{width, width, width}
	case natural[1] == 0:
		half := (width - gap) / 2
		return [3]unit.Pt{max(width-gap-right, half), 0, max(width-gap-left, half)}
	}
	side := max((width-middle)/2-gap, (width-2*gap)/3)
	return [3]unit.Pt{side, width - 2*min(side, max(left, right)) - 2*gap, side}
}
