package parse

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// delimited reads a command that sizes delimiters, or returns nil.
func (p *parser) delimited(t token) *mlist.Atom {
	switch t.name {
	case "left":
		f := &mlist.Fenced{Left: p.delimiter(t)}
		var end token
		if f.Body, end = p.lines(t); !end.isCommand("right") {
			p.unexpected(t, end)
		}
		f.Right = p.delimiter(end)
		return p.atom(symbol.Inner, f)
	case "middle":
		return p.atom(symbol.Ord, mlist.Delimiter{Rune: p.delimiter(t)})
	case "Set", "set":
		return p.barred(t, '{', '}')
	case "Braket":
		return p.barred(t, '⟨', '⟩')
	}
	size, class := delimiterSize(t.name)
	if size == 0 {
		return nil
	}
	return p.atom(class, mlist.Delimiter{Rune: p.delimiter(t), Size: size})
}

// delimiterSize reads the name of a command such as \Bigl. The size is 0 for any other name.
func delimiterSize(name string) (int, symbol.Class) {
	class := symbol.Ord
	if i := strings.IndexByte("lrm", name[len(name)-1]); i >= 0 {
		name, class = name[:len(name)-1], [...]symbol.Class{symbol.Open, symbol.Close, symbol.Rel}[i]
	}
	return slices.Index([]string{"big", "Big", "bigg", "Bigg"}, name) + 1, class
}

// delimiter reads a delimiter, which is 0 for a full stop or for empty braces.
func (p *parser) delimiter(of token) rune {
	t := p.next()
	if t.is('{') {
		if p.accept('}') {
			return 0
		}
		if t = p.next(); !p.accept('}') {
			t = token{}
		}
	}
	s := symbol.Of(t.char)
	if t.kind == command {
		s, _ = symbol.Named(t.name)
	}
	switch r := s.Rune; {
	case r == '.':
		return 0
	case r == '<':
		return '⟨'
	case r == '>':
		return '⟩'
	case r == '∣':
		return '|'
	case r == '∥':
		return '‖'
	case t.is('{'), t.is('}'):
	case s.Class == symbol.Open, s.Class == symbol.Close, strings.ContainsRune(`|‖⦀/\↑↓↕⇑⇓⇕`, r):
		return r
	}
	p.fail(of, `%s needs a delimiter such as (, \{ or a full stop`, of)
	return 0
}

// barred reads a set or a bracket, in which vertical bars grow with the delimiters.
func (p *parser) barred(t token, left, right rune) *mlist.Atom {
	defer p.leave(p.enter(t))
	p.barSplit = true
	return p.atom(symbol.Inner, &mlist.Fenced{Left: left, Right: right, Body: p.argument(t)})
}

// paired reads the use of a command from \DeclarePairedDelimiter, after its two delimiters.
func (p *parser) paired(list mlist.List, t token) mlist.List {
	left, right := p.delimiter(t), p.delimiter(t)
	if p.accept('*') {
		return p.add(list, symbol.Inner, &mlist.Fenced{Left: left, Right: right, Body: p.argument(t)})
	}
	sized := func(r rune) mlist.Node { return mlist.Char{Rune: r} }
	if option := p.rawOptional(); len(option) == 1 && option[0].kind == command {
		size, _ := delimiterSize(option[0].name)
		sized = func(r rune) mlist.Node { return mlist.Delimiter{Rune: r, Size: size} }
	}
	if left != 0 {
		list = p.add(list, symbol.Open, sized(left))
	}
	if list = append(list, p.argument(t)...); right != 0 {
		list = p.add(list, symbol.Close, sized(right))
	}
	return list
}
