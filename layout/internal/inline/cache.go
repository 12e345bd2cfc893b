package inline

import (
	"hash/maphash"
	"slices"
	"sync"

	"github.com/mdtype/mdtype/internal/model/unit"
)

// Cache keeps lines from one build to the next, by a hash of all that they depend on.
// The zero value is ready, and a nil Cache keeps nothing. It is safe for concurrent use.
type Cache struct {
	mu      sync.Mutex
	entries map[uint64]*entry
	build   int
}

type entry struct {
	lines *Lines
	used  int
}

var seed = sync.OnceValue(maphash.MakeSeed)

// Paragraph returns p.Set(width).
func (c *Cache) Paragraph(p *Paragraph, width unit.Pt) *Lines {
	if c == nil || p.Shape != nil {
		return p.Set(width)
	}
	h := hasher(width)
	maphash.WriteComparable(&h, p.Params)
	if !hashSpans(&h, p.Spans) {
		return p.Set(width)
	}
	return c.get(h.Sum64(), func() *Lines { return p.Set(width) })
}

// Code returns code.Set(width).
func (c *Cache) Code(code *Code, width unit.Pt) *Lines {
	if c == nil {
		return code.Set(width)
	}
	h := hasher(width)
	maphash.WriteComparable(&h, code.CodeParams)
	for _, r := range code.Marked {
		maphash.WriteComparable(&h, r)
	}
	return c.get(h.Sum64(), func() *Lines { return code.Set(width) })
}

func hasher(width unit.Pt) (h maphash.Hash) {
	h.SetSeed(seed())
	maphash.WriteComparable(&h, width)
	return h
}

// hashSpans reports false for spans with a picture or a formula. Those are cheap to set, and
// depend on more than a hash could see.
func hashSpans(h *maphash.Hash, spans []Span) bool {
	type key struct {
		style  *Style
		text   string
		slot   int32
		kind   uint8
		linked bool
		value  unit.Glue
	}
	for i := range spans {
		s := &spans[i]
		k := key{style: s.Style, text: s.Text, slot: int32(s.Slot), linked: s.Linked}
		switch o := s.Object.(type) {
		case nil:
		case Kern:
			k.kind, k.value.Width = 1, unit.Pt(o)
		case Skip:
			k.kind, k.value = 2, unit.Glue(o)
		case Penalty:
			k.kind, k.value.Width = 3, unit.Pt(o)
		case Mark:
			k.kind, k.value.Width = 4, unit.Pt(o)
		case Break:
			k.kind = 5
		case Fill:
			k.kind = 'f'
		case *Label:
			k.kind, k.text, k.linked, k.value = 6, string(o.Align), o.Strut, unit.Glue{Width: o.Width, Fil: float64(len(o.Spans))}
			if !hashSpans(h, o.Spans) {
				return false
			}
		default:
			return false
		}
		maphash.WriteComparable(h, k)
	}
	return true
}

func (c *Cache) get(key uint64, set func() *Lines) *Lines {
	c.mu.Lock()
	e := c.entries[key]
	if e != nil {
		e.used = c.build
	}
	c.mu.Unlock()
	if e != nil {
		return e.lines
	}
	lines := set()
	lines.Lines, lines.cached = slices.Clone(lines.Lines), true // A list that was used before may be far too long.
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.entries == nil {
		c.entries = map[uint64]*entry{}
	}
	c.entries[key] = &entry{lines, c.build}
	return lines
}

// Sweep ends a build, and drops what it did not use.
func (c *Cache) Sweep() {
	for key, e := range c.entries {
		if e.used != c.build {
			delete(c.entries, key)
		}
	}
	c.build++
}
