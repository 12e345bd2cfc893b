package inline

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

// thinShare is the width of a thin space, as a share of that of a word space.
const thinShare = 0.7

// rules returns those of the language, which hold only in prose. It is nil if there are none.
func (s *Style) rules() *lang.Rules {
	if s.Manner != Prose {
		return nil
	}
	return s.Language.Rules
}

// neighbour is a box that draws something, as the rules see it.
type neighbour struct {
	text  string
	style *Style // nil if there is no such box
}

func (p *piece) neighbour() neighbour {
	if p.word == nil {
		return neighbour{string(objectReplacement), p.span.Style}
	}
	return neighbour{p.word.Text, p.span.Style}
}

func (n neighbour) rules() *lang.Rules {
	if n.style == nil {
		return nil
	}
	return n.style.rules()
}

func isInked(it *linebreak.Item, p *piece) bool {
	return it.Kind == linebreak.Box && (p.word != nil || p.box != nil)
}

// applyRules goes through the gaps between the boxes of the list, and makes each what the language asks.
func (s *setter) applyRules() {
	items, pieces := s.rewrite()
	var before neighbour
	gap := 0          // where the one after that box starts
	wholeWord := true // that box starts a word
	for i := range items {
		if !isInked(&items[i], &pieces[i]) {
			continue
		}
		after, start := pieces[i].neighbour(), len(s.items)
		s.items, s.pieces = append(s.items, items[gap:i]...), append(s.pieces, pieces[gap:i]...)
		spaced := s.spaceFrom(start) >= 0
		if before.style != nil {
			s.ruleGap(start, before, after, wholeWord, &pieces[i])
		}
		s.items, s.pieces = append(s.items, items[i]), append(s.pieces, pieces[i])
		last, _ := utf8.DecodeLastRuneInString(before.text)
		wholeWord = before.style == nil || spaced || wholeWord && unicode.IsPunct(last) && len(before.text) == utf8.RuneLen(last)
		before, gap = after, i+1
	}
	s.items, s.pieces = append(s.items, items[gap:]...), append(s.pieces, pieces[gap:]...)
}

// spaceFrom returns the first word space among the items from start on, or -1.
func (s *setter) spaceFrom(start int) int {
	for i := start; i < len(s.items); i++ {
		if s.items[i].Kind == linebreak.Glue && s.pieces[i].word != nil {
			return i
		}
	}
	return -1
}

// ruleGap changes the items from start on, which stand between two boxes. Next is the second of those.
func (s *setter) ruleGap(start int, before, after neighbour, wholeWord bool, next *piece) {
	space := s.spaceFrom(start)
	kind, owner := fixedSpace(before, after, space >= 0)
	switch rules := before.rules(); {
	case kind != lang.NoRule && space >= 0:
		s.items[space] = linebreak.Item{Kind: linebreak.Glue, Width: owner.spaceWidth(kind)}
		s.tie(start)
	case kind != lang.NoRule:
		if !s.breaksFrom(start) {
			s.insert(linebreak.Item{Width: owner.spaceWidth(kind)}, piece{}, next)
		}
	case rules == nil:
	case space >= 0 && (wholeWord && rules.NeverLast(before.text) || rules.ContinuesNumber(before.text, after.text)):
		s.tie(start)
	case len(s.items) == start+1 && s.items[start].Cost == dashPenalty && rules.RepeatsHyphen(before.text, after.text):
		s.repeatHyphen(before.style, next)
	}
}

// fixedSpace returns the space that belongs between two boxes, and the style of the sign that asks for it.
func fixedSpace(before, after neighbour, typed bool) (lang.Space, *Style) {
	last, _ := utf8.DecodeLastRuneInString(before.text)
	first, _ := utf8.DecodeRuneInString(after.text)
	if rules := before.rules(); rules != nil && !unicode.IsSpace(first) {
		if kind := rules.SpaceAfter(before.text); kind != lang.NoRule {
			return kind, before.style
		}
	}
	if rules := after.rules(); rules != nil && (typed || lang.TakesSpace(last, first)) {
		return rules.SpaceBefore(after.text, typed), after.style
	}
	return lang.NoRule, nil
}

func (s *Style) spaceWidth(kind lang.Space) unit.Pt {
	var one [1]*font.Word
	width := s.width(s.shape(one[:0], " ", false)[0])
	if kind == lang.ThinSpace {
		return thinShare * width
	}
	return width
}

func (s *setter) breaksFrom(start int) bool {
	for i := start; i < len(s.items); i++ {
		if s.items[i].Kind == linebreak.Penalty && s.items[i].Cost <= linebreak.Always {
			return true
		}
	}
	return false
}

// tie forbids a break at the glue among the items from start on.
func (s *setter) tie(start int) {
	for i := start; i < len(s.items); i++ {
		if s.items[i].Kind == linebreak.Glue && s.canBreak(i) {
			p := s.pieces[i]
			p.word = nil
			s.items = slices.Insert(s.items, i, linebreak.Item{Kind: linebreak.Penalty, Cost: linebreak.Never})
			s.pieces = slices.Insert(s.pieces, i, p)
		}
	}
}

// insert adds an item that stands just before next.
func (s *setter) insert(it linebreak.Item, p piece, next *piece) {
	p.span, p.level, p.marks = next.span, next.level, next.marks
	s.items, s.pieces = append(s.items, it), append(s.pieces, p)
}

// repeatHyphen adds a hyphen after glue that takes its width back. A break drops the glue, and so makes
// room for the hyphen. It is no part of the text that is copied or read aloud.
func (s *setter) repeatHyphen(st *Style, next *piece) {
	hyphen := st.Stack.Hyphen()
	text := &draw.Text{Words: []*font.Word{hyphen}, Size: st.Size, Color: st.Color, Silent: true}
	b := &draw.Box{Width: st.width(hyphen), Items: []draw.Item{{Shape: text, Slot: draw.Artifact}}}
	s.insert(linebreak.Item{Kind: linebreak.Glue, Width: -b.Width}, piece{repeats: true}, next)
	s.insert(linebreak.Item{Width: b.Width}, piece{box: b, repeats: true}, next)
}
