// Package maths puts formulas into the document: it reads the macros, numbers the equations and
// tags them. Package texmath sets each formula.
package maths

import (
	"cmp"
	"hash/maphash"
	"strings"
	"sync"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/journal"
	"github.com/mdtype/mdtype/layout/internal/phrase"
	"github.com/mdtype/mdtype/layout/internal/refs"
	"github.com/mdtype/mdtype/layout/internal/texmath"
)

const usualFont = "STIX Two Math"

// Maths is the state that the formulas of one document share. It is set up at the first one.
type Maths struct {
	c        *compose.Composer
	counters *refs.Counters
	fonts    *font.Library

	font        *texmath.Font
	macros      texmath.Macros
	definitions uint64                         // a hash of the formulas that have defined any
	parsed      map[*doc.Math]*texmath.Formula // so that a heading's formula is parsed once
}

// New returns the mathematics of a composer, whose numbers come from counters.
func New(c *compose.Composer, counters *refs.Counters, fonts *font.Library) *Maths {
	return &Maths{c: c, counters: counters, fonts: fonts}
}

func (m *Maths) start() {
	s, messages := m.c.Settings, m.c.Messages
	m.parsed = map[*doc.Math]*texmath.Formula{}
	for _, macro := range s.Macros {
		if err := m.macros.Define(macro.Name, macro.Body); err != nil {
			messages.Add(diag.BadFormula.Warningf(macro.Pos, "macro \\%s: %v", macro.Name, err))
		}
	}
	for _, family := range []string{cmp.Or(s.MathFont, usualFont), usualFont} {
		var err error
		m.font, err = texmath.NewFont(m.fonts.Stack(family, font.Serif, font.Style{}, s.Lang).Primary())
		if err == nil {
			return
		}
		messages.Add(diag.MissingFont.Warningf(s.Origin["mathfont"],
			"mathfont: %q was not found, or has no MATH table; %s is used", family, usualFont))
	}
}

var seed = sync.OnceValue(maphash.MakeSeed)

// state is what the formulas before one decide about how it is read.
type state struct {
	definitions uint64
	hasRoom     bool
}

func (m *Maths) state() state {
	if m.parsed == nil {
		m.start()
	}
	return state{m.definitions, m.macros.HasRoom()}
}

// parse returns nil, after a warning, for a formula that cannot be set.
func (m *Maths) parse(tex string, pos diag.Pos) *texmath.Formula {
	j := m.c.Journal
	before := journal.Ask(j, m.state)
	changes, spent := m.macros.Changes(), m.macros.Spent()
	f, err := texmath.Parse(tex, &m.macros)
	cost := m.macros.Spent() - spent
	j.OnReplay(func() { m.macros.Spend(cost) })
	if m.macros.Changes() != changes {
		m.definitions = maphash.Comparable(seed(), [...]uint64{m.definitions, maphash.String(seed(), tex)})
	}
	if m.state() != before || !before.hasRoom {
		j.Open().Spoil()
	}
	if err != nil {
		m.c.Messages.Add(diag.BadFormula.Warningf(texPos(pos, tex, err.Offset), "formula: %s", err.Text))
		return nil
	}
	return f
}

// texPos finds an offset of a formula in the source, where its later lines may have a prefix.
func texPos(pos diag.Pos, tex string, offset int) diag.Pos {
	for line := range strings.Lines(tex) {
		text := strings.TrimSpace(line)
		pos = pos.Find(text)
		if offset < len(line) {
			pos.Offset += max(offset-strings.Index(line, text), 0)
			break
		}
		offset -= len(line)
		pos.Offset += len(text)
	}
	return pos
}

func (m *Maths) options(f *texmath.Formula, st *inline.Style, pos diag.Pos, tex string) texmath.Options {
	c, s, fonts := m.c, m.c.Settings, m.fonts
	st = c.Styles.With(st, &c.Theme.Equations.Font)
	o := texmath.Options{Font: m.font, Size: st.Size, Color: st.Color, Bold: st.Bold}
	o.Text = func(face font.Style, mono bool) *font.Stack {
		if mono {
			return fonts.Stack(s.MonoFont, font.Mono, face, st.Lang)
		}
		return fonts.Stack(s.MainFont, font.Serif, face, st.Lang)
	}
	for _, r := range f.Refs() {
		if o.Refs == nil {
			o.Refs = map[string]string{}
		}
		numbers := o.Refs
		c.Refs.Refer(r.Label, texPos(pos, tex, r.Offset), func(a *refs.Anchor) {
			if a != nil {
				numbers[r.Label] = a.Number
			}
		})
	}
	return o
}

// addElement tags a formula. If it has references, it is described once refs holds their numbers.
func (m *Maths) addElement(parent *tag.Element, f *texmath.Formula, refs map[string]string, display bool) *tag.Element {
	e := parent.Add(tag.Standard("Formula"))
	e.Extra = &tag.Extra{}
	describe := func() {
		if e.Extra.Alt = f.Speech(refs); !m.c.NoMathML {
			e.Extra.MathML = f.MathML(display, refs)
		}
	}
	if len(f.Refs()) == 0 {
		describe()
	} else {
		m.c.Refs.Afterwards(describe)
	}
	return e
}

// Inline adds a formula to a line. One that cannot be set is shown as code.
func (m *Maths) Inline(p compose.Pen, source *doc.Math) {
	c := m.c
	f, seen := m.parsed[source]
	if !seen {
		f = m.parse(source.TeX, source.Pos)
		m.parsed[source] = f
	}
	if f == nil {
		phrase.Span(c, p, &doc.Span{Kind: doc.InlineCode}).Write(source.TeX, source.Pos)
		return
	}
	if ref, ok := f.OnlyRef(); ok {
		phrase.Reference(c, p, ref.Label, source.Pos, func(name refs.Name) string {
			if ref.Parens {
				return blockenv.Fill(c.Theme.Equations.NumberFormat, name.Number)
			}
			return name.Number
		})
		return
	}
	if f.Empty() {
		return
	}
	options := m.options(f, p.Style, source.Pos, source.TeX)
	if p.Parent != nil {
		p.Parent = m.addElement(p.Parent, f, options.Refs, source.Display)
	}
	options.DisplayStyle = source.Display
	p.Content(&inline.Formula{Formula: f, Options: options}, source.Pos)
}
