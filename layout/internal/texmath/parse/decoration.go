package parse

import (
	"strings"

	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

func accentCommand(name string) *mlist.Accent {
	switch name {
	case "grave":
		return &mlist.Accent{Mark: '\u0300'}
	case "acute":
		return &mlist.Accent{Mark: '\u0301'}
	case "hat":
		return &mlist.Accent{Mark: '\u0302'}
	case "tilde":
		return &mlist.Accent{Mark: '\u0303'}
	case "bar":
		return &mlist.Accent{Mark: '\u0304'}
	case "breve":
		return &mlist.Accent{Mark: '\u0306'}
	case "dot":
		return &mlist.Accent{Mark: '\u0307'}
	case "ddot":
		return &mlist.Accent{Mark: '\u0308'}
	case "mathring":
		return &mlist.Accent{Mark: '\u030a'}
	case "check":
		return &mlist.Accent{Mark: '\u030c'}
	case "vec":
		return &mlist.Accent{Mark: '\u20d7'}
	case "dddot":
		return &mlist.Accent{Mark: '\u20db'}
	case "ddddot":
		return &mlist.Accent{Mark: '\u20dc'}
	case "widehat":
		return &mlist.Accent{Mark: '\u0302', Wide: true}
	case "widetilde":
		return &mlist.Accent{Mark: '\u0303', Wide: true}
	case "widecheck":
		return &mlist.Accent{Mark: '\u030c', Wide: true}
	case "overrightarrow":
		return &mlist.Accent{Mark: '\u20d7', Wide: true}
	case "overleftarrow":
		return &mlist.Accent{Mark: '\u20d6', Wide: true}
	case "overleftrightarrow":
		return &mlist.Accent{Mark: '\u20e1', Wide: true}
	case "overrightharpoon":
		return &mlist.Accent{Mark: '\u20d1', Wide: true}
	case "overleftharpoon":
		return &mlist.Accent{Mark: '\u20d0', Wide: true}
	case "Overrightarrow":
		return &mlist.Accent{Mark: '\u21d2', Wide: true}
	case "utilde":
		return &mlist.Accent{Mark: '\u0330', Wide: true, Under: true}
	case "underrightarrow":
		return &mlist.Accent{Mark: '\u20ef', Wide: true, Under: true}
	case "underleftarrow":
		return &mlist.Accent{Mark: '\u20ee', Wide: true, Under: true}
	case "underleftrightarrow":
		return &mlist.Accent{Mark: '\u034d', Wide: true, Under: true}
	case "overline", "widebar", "overlinesegment":
		return &mlist.Accent{Mark: mlist.Overline, Wide: true}
	case "underline", "underbar", "underlinesegment":
		return &mlist.Accent{Mark: mlist.Underline, Wide: true, Under: true}
	case "overbrace":
		return &mlist.Accent{Mark: '⏞', Wide: true}
	case "underbrace":
		return &mlist.Accent{Mark: '⏟', Wide: true, Under: true}
	case "overbracket":
		return &mlist.Accent{Mark: '⎴', Wide: true}
	case "underbracket":
		return &mlist.Accent{Mark: '⎵', Wide: true, Under: true}
	case "overparen", "overgroup", "wideparen", "overarc":
		return &mlist.Accent{Mark: '⏜', Wide: true}
	case "underparen", "undergroup":
		return &mlist.Accent{Mark: '⏝', Wide: true, Under: true}
	}
	return nil
}

// isAccentMark reports whether maths fonts have a combining mark.
func isAccentMark(r rune) bool { return r >= '\u0300' && r <= '\u030c' && r != '\u030b' }

// arrowCommand returns the arrow of a command such as \xrightarrow, or 0.
func arrowCommand(name string) rune {
	switch name {
	case "xlongequal":
		return '='
	case "xtofrom":
		return '⇄'
	}
	if plain, ok := strings.CutPrefix(name, "x"); ok {
		if s, _ := symbol.Named(plain); s.Rune >= '←' && s.Rune <= '⇿' {
			return s.Rune
		}
	}
	return 0
}

// decorated reads a command that sets something over, under or through its argument, or returns nil.
func (p *parser) decorated(t token) *mlist.Atom {
	if accent := accentCommand(t.name); accent != nil {
		accent.Body = p.argument(t)
		a := p.atom(symbol.Ord, accent)
		if accent.IsBrace() && accent.Mark != '⏜' && accent.Mark != '⏝' {
			a.Class, a.Limits = symbol.Op, mlist.Stacked
		}
		return a
	}
	if r := arrowCommand(t.name); r != 0 {
		return p.atom(symbol.Rel, &mlist.Arrow{Rune: r, Below: p.optional(t), Above: p.argument(t)})
	}
	switch t.name {
	case "overset", "underset":
		script, body := p.argument(t), p.argument(t)
		stack := &mlist.Atom{Nucleus: body, Limits: mlist.Stacked, Sup: script}
		if t.name == "underset" {
			stack.Sup, stack.Sub = nil, script
		}
		class := classOf(body)
		if class != symbol.Bin && class != symbol.Rel {
			class = symbol.Ord
		}
		return p.atom(class, mlist.List{stack})
	case "not":
		body := p.argument(t)
		if c, ok := body.Only().(mlist.Char); ok {
			if negated, ok := symbol.Negate(c.Rune); ok {
				return p.atom(symbol.Of(negated).Class, mlist.Char{Rune: negated})
			}
		}
		return p.atom(classOf(body), &mlist.Negation{Body: body})
	}
	return nil
}

func classOf(list mlist.List) symbol.Class {
	if len(list) > 0 {
		first, _ := list[0].(*mlist.Atom)
		if last, _ := list[len(list)-1].(*mlist.Atom); first != nil && last != nil && first.Class == last.Class {
			return first.Class
		}
	}
	return symbol.Ord
}

// boxed reads a command that frames or strikes out its argument, or returns nil.
func (p *parser) boxed(t token) mlist.Node {
	switch t.name {
	case "boxed":
		return &mlist.Enclosure{Frame: true, Body: append(mlist.List{mlist.DisplayStyle}, p.argument(t)...)}
	case "fbox":
		return &mlist.Enclosure{Frame: true, Body: p.textArgument(t, mlist.Text{})}
	case "colorbox":
		return &mlist.Enclosure{Fill: p.color(t), Body: p.textArgument(t, mlist.Text{})}
	case "fcolorbox":
		return &mlist.Enclosure{Frame: true, Border: p.color(t), Fill: p.color(t), Body: p.textArgument(t, mlist.Text{})}
	case "cancel", "bcancel", "xcancel":
		return &mlist.Enclosure{Rising: t.name != "bcancel", Falling: t.name != "cancel", Body: p.argument(t)}
	case "sout":
		return &mlist.Enclosure{Level: true, Body: p.argument(t)}
	case "rule":
		rule := &mlist.Rule{}
		if raise := p.rawOptional(); raise != nil {
			rule.Raise = p.parseLength(t, p.spell(raise))
		}
		rule.Width, rule.Height = p.length(t), p.length(t)
		return rule
	}
	return nil
}

// adjusted reads a command that hides or moves its argument or changes its room, or returns nil.
func (p *parser) adjusted(t token) mlist.Node {
	var a mlist.Adjusted
	switch t.name {
	case "phantom":
		a.Hidden = true
	case "hphantom":
		a.Hidden, a.NoHeight, a.NoDepth = true, true, true
	case "vphantom":
		a.Hidden, a.NoWidth = true, true
	case "smash":
		side := p.spell(p.rawOptional())
		a.NoHeight, a.NoDepth = side != "b", side != "t"
	case "mathrlap":
		a.NoWidth, a.Anchor = true, mlist.Left
	case "mathllap":
		a.NoWidth, a.Anchor = true, mlist.Right
	case "mathclap":
		a.NoWidth = true
	case "vcenter":
		a.Centered = true
	case "raise":
		a.Raise = p.length(t)
	case "lower":
		l := p.length(t)
		a.Raise = mlist.Length{Pt: -l.Pt, Em: -l.Em, Mu: -l.Mu}
	case "raisebox":
		return &mlist.Adjusted{Raise: p.length(t), Body: p.textArgument(t, mlist.Text{})}
	default:
		return nil
	}
	a.Body = p.argument(t)
	return new(a)
}
