package parse

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
	"github.com/mdtype/mdtype/layout/internal/texmath/symbol"
)

// command adds what a command that is not a macro stands for.
func (p *parser) command(list mlist.List, t token) mlist.List {
	if s, ok := symbol.Named(t.name); ok {
		return p.addSymbol(list, s)
	}
	if a := p.construct(t); a != nil {
		return append(list, a)
	}
	if n := p.spacing(t); n != nil {
		return append(list, n)
	}
	if p.definition(t) || p.declaration(t) || p.numbering(t) {
		return list
	}
	if alphabet, ok := alphabetCommand(t.name, p.alphabet); ok {
		return p.inAlphabet(list, t, alphabet)
	}
	switch t.name {
	case "limits", "nolimits", "displaylimits":
		list, a := p.scripted(list)
		a.Limits = mlist.Limits(slices.Index([]string{"nolimits", "displaylimits", "limits"}, t.name))
		return list
	case "textcolor":
		defer p.leave(p.enter(t))
		p.tint = p.color(t)
		return append(list, p.argument(t)...)
	case "dots":
		return p.dots(list)
	case "sideset":
		return p.sideset(list, t)
	case "mathchoice":
		return p.add(list, symbol.Ord, &mlist.Choice{p.argument(t), p.argument(t), p.argument(t), p.argument(t)})
	case "begin":
		return p.environment(list, t)
	case pairedCommand:
		return p.paired(list, t)
	case "hline", "hdashline", "intertext", "shortintertext":
		p.fail(t, "%s must come at the start of a row", t)
	}
	if s, _ := symbol.Named(strings.TrimPrefix(t.name, "up")); s.Rune >= 'Α' && s.Rune <= 'ϵ' {
		return p.add(list, symbol.Ord, mlist.Char{Rune: s.Rune, Alphabet: symbol.Upright | p.alphabet&symbol.Bold}) // \upmu
	}
	p.fail(t, "unknown command %s", t)
	return nil
}

// construct reads a command that makes one atom, or returns nil.
func (p *parser) construct(t token) *mlist.Atom {
	if a := p.operator(t); a != nil {
		return a
	}
	if a := p.delimited(t); a != nil {
		return a
	}
	if a := p.decorated(t); a != nil {
		return a
	}
	for _, read := range [...]func(token) mlist.Node{p.fraction, p.boxed, p.adjusted, p.textCommand} {
		if n := read(t); n != nil {
			return p.atom(symbol.Ord, n)
		}
	}
	return nil
}

// spacing reads a command that makes a list item other than an atom, or returns nil.
func (p *parser) spacing(t token) mlist.Node {
	switch t.name {
	case " ":
		return wordSpace
	case "kern", "mkern", "hskip", "mskip", "hspace", "mspace":
		p.accept('*')
		return mlist.Space(p.length(t))
	case "hfill", "hfil":
		return mlist.Space{Em: 1}
	case "allowbreak", "*":
		return mlist.Penalty(0)
	case "nobreak":
		return mlist.NoBreak
	case "displaystyle":
		return mlist.DisplayStyle
	case "textstyle":
		return mlist.TextStyle
	case "scriptstyle":
		return mlist.ScriptStyle
	case "scriptscriptstyle":
		return mlist.ScriptScriptStyle
	}
	sizes := [...]string{"tiny", "scriptsize", "footnotesize", "small", "normalsize", "large", "Large", "LARGE", "huge", "Huge"}
	if i := slices.Index(sizes[:], t.name); i >= 0 {
		return [...]mlist.Size{0.5, 0.7, 0.8, 0.9, 1, 1.2, 1.44, 1.728, 2.074, 2.488}[i]
	}
	return nil
}

// declaration carries out a command that adds nothing to the list.
func (p *parser) declaration(t token) bool {
	switch t.name {
	case "color":
		p.tint = p.color(t)
	case "rm", "bf", "it", "sf", "tt", "cal":
		p.alphabet, _ = alphabetCommand("math"+t.name, symbol.Normal)
	case "boldmath":
		p.alphabet |= symbol.Bold
	case "require", "vspace", "leftroot", "uproot":
		p.rawArgument(t)
	case "displaybreak", "allowdisplaybreaks":
		p.rawOptional()
	case "relax", "global", "long", "protect", "qedhere", "nonscript", "/", "-":
	default:
		return false
	}
	return true
}

func alphabetCommand(name string, current symbol.Alphabet) (symbol.Alphabet, bool) {
	bold := current & symbol.Bold
	switch name {
	case "boldsymbol", "bm", "pmb":
		return current | symbol.Bold, true
	case "bold", "Bbb", "frak":
		name = "math" + name
	}
	family, ok := strings.CutPrefix(name, "math")
	if !ok {
		if family, ok = strings.CutPrefix(name, "sym"); !ok {
			return 0, false
		}
	}
	if rest, ok := strings.CutPrefix(family, "bf"); ok {
		family, bold = rest, symbol.Bold
	}
	switch family {
	case "", "bold":
		return symbol.Upright | symbol.Bold, name != "math" && name != "sym"
	case "normal":
		return bold, true
	case "rm", "up":
		return symbol.Upright | bold, true
	case "it":
		return symbol.Italic | bold, true
	case "cal":
		return symbol.Script | bold, true
	case "scr":
		return symbol.Roundhand | bold, true
	case "frak":
		return symbol.Fraktur | bold, true
	case "bb", "Bbb", "bbm", "ds":
		return symbol.DoubleStruck | bold, true
	case "sf", "sfup":
		return symbol.Sans | bold, true
	case "sfit":
		return symbol.SansItalic | bold, true
	case "tt":
		return symbol.Mono | bold, true
	}
	return 0, false
}

func (p *parser) inAlphabet(list mlist.List, t token, alphabet symbol.Alphabet) mlist.List {
	defer p.leave(p.enter(t))
	p.alphabet = alphabet
	body := p.argument(t)
	if word := letters(body); t.name == "mathit" && len(word) > 1 {
		// A word in italics needs the text font's fit: maths italics are spaced as factors.
		return p.add(list, symbol.Ord, &mlist.Text{Text: word, Italic: true, Bold: alphabet&symbol.Bold != 0})
	}
	if a := body.Sole(); a != nil {
		return append(list, a)
	}
	return p.add(list, symbol.Ord, body)
}

// letters returns a list as a word, or "" if it is anything but Latin letters.
func letters(list mlist.List) string {
	word := make([]byte, len(list))
	for i := range list {
		c, _ := list[i : i+1].Only().(mlist.Char)
		if !isLetter(c.Rune) {
			return ""
		}
		word[i] = byte(c.Rune)
	}
	return string(word)
}

// operator reads a named operator, or a command that gives its argument a class.
func (p *parser) operator(t token) *mlist.Atom {
	classes := [...]string{"mathord", "mathop", "mathbin", "mathrel", "mathopen", "mathclose", "mathpunct", "mathinner"}
	if class := slices.Index(classes[:], t.name); class >= 0 {
		body := p.argument(t)
		a := p.atom(symbol.Class(class), body)
		if a.Class == symbol.Op {
			if a.Limits = mlist.StackedInDisplay; body.Sole() != nil && body.Sole().Color == p.tint {
				a.Nucleus = body.Only()
			}
		}
		return a
	}
	limits := mlist.Beside
	name := &mlist.Name{}
	upright := symbol.Upright | p.alphabet&symbol.Bold
	switch t.name {
	case "operatorname":
		if p.accept('*') {
			limits = mlist.StackedInDisplay
		}
		outer := p.enter(t)
		p.alphabet, p.inName = upright, true
		name.Body = p.argument(t)
		p.leave(outer)
	case "det", "gcd", "inf", "lim", "max", "min", "Pr", "sup", "plim":
		limits = mlist.StackedInDisplay
		fallthrough
	case "arccos", "arcsin", "arctan", "arccot", "arctg", "arcctg", "arg", "ch", "cos", "cosec", "cosh",
		"cot", "cotg", "coth", "csc", "csch", "ctg", "cth", "deg", "dim", "exp", "hom", "ker", "lg", "ln", "log",
		"sec", "sech", "sh", "sin", "sinh", "tan", "tanh", "tg", "th":
		for _, r := range t.name {
			name.Body = p.add(name.Body, symbol.Ord, mlist.Char{Rune: r, Alphabet: upright})
		}
	default:
		return nil
	}
	a := p.atom(symbol.Op, name)
	a.Limits = limits
	return a
}

// dots chooses between low and centred dots by what follows, as amsmath does.
func (p *parser) dots(list mlist.List) mlist.List {
	var next symbol.Symbol
	t := p.rawNonSpace()
	if p.unread(t); t.kind == command {
		next, _ = symbol.Named(t.name)
	} else {
		next = p.typed(t.char)
	}
	if next.Class == symbol.Bin || next.Class == symbol.Rel || next.Class == symbol.Op {
		return p.addSymbol(list, symbol.Of('⋯'))
	}
	list = p.addSymbol(list, symbol.Of('…'))
	if next.Class == symbol.Close {
		list = append(list, mlist.Space{Mu: 3})
	}
	return list
}

// sideset puts scripts at the corners of an operator, which can still take limits.
func (p *parser) sideset(list mlist.List, t token) mlist.List {
	corners := func() *mlist.Atom {
		scripts, a := p.scripted(p.argument(t))
		if empty, ok := a.Nucleus.(mlist.List); !ok || len(empty) > 0 || len(scripts) > 1 {
			p.fail(t, "the first two arguments of %s can hold only scripts", t)
		}
		return a
	}
	left, right := corners(), corners()
	left.Nucleus = &mlist.Adjusted{Body: p.addSymbol(nil, symbol.Of('∑')), Hidden: true, NoWidth: true}
	right.Nucleus = p.argument(t)
	return append(list, &mlist.Atom{Class: symbol.Op, Nucleus: mlist.List{left, right}, Limits: mlist.StackedInDisplay})
}

func (p *parser) fraction(t token) mlist.Node {
	switch t.name {
	case "frac":
		return &mlist.Fraction{Above: p.argument(t), Below: p.argument(t)}
	case "binom":
		return &mlist.Fraction{Above: p.argument(t), Below: p.argument(t), Thickness: &mlist.Length{}, Left: '(', Right: ')'}
	case "cfrac":
		const trim = -0.12 // takes back the space after the fraction, so that the bars end together
		p.rawOptional()
		strut := p.atom(symbol.Ord, &mlist.Rule{Height: mlist.Length{Em: 1.2}, Raise: mlist.Length{Em: -0.36}})
		f := &mlist.Fraction{Above: append(mlist.List{strut}, p.argument(t)...), Below: p.argument(t)}
		return mlist.List{mlist.DisplayStyle, p.atom(symbol.Ord, f), mlist.Space{Em: trim}}
	case "genfrac":
		f := &mlist.Fraction{Left: p.delimiter(t), Right: p.delimiter(t)}
		if thickness := p.word(t); thickness != "" {
			f.Thickness = new(p.parseLength(t, thickness))
		}
		var list mlist.List
		if style, err := strconv.ParseUint(p.word(t), 10, 2); err == nil {
			list = append(list, mlist.Style(style))
		}
		f.Above, f.Below = p.argument(t), p.argument(t)
		return p.add(list, symbol.Ord, f)
	case "sqrt":
		return &mlist.Radical{Degree: p.optional(t), Body: p.argument(t)}
	case "root":
		p.unreadGroup(t, p.rawUntil(t, func(t token) bool { return t.isCommand("of") }))
		return &mlist.Radical{Degree: p.argument(t), Body: p.argument(t)}
	}
	return nil
}

// infix reads a command such as \over, which makes a fraction of the list around it.
func (p *parser) infix(t token) *mlist.Fraction {
	switch t.name {
	case "over":
		return &mlist.Fraction{}
	case "above":
		return &mlist.Fraction{Thickness: new(p.length(t))}
	case "atop":
		return &mlist.Fraction{Thickness: &mlist.Length{}}
	case "choose":
		return &mlist.Fraction{Thickness: &mlist.Length{}, Left: '(', Right: ')'}
	case "brack":
		return &mlist.Fraction{Thickness: &mlist.Length{}, Left: '[', Right: ']'}
	case "brace":
		return &mlist.Fraction{Thickness: &mlist.Length{}, Left: '{', Right: '}'}
	}
	return nil
}

// numbering carries out a command about the current row's number.
func (p *parser) numbering(t token) bool {
	switch t.name {
	case "notag", "nonumber":
		p.noNumber, p.number().Numbered = true, false
	case "label":
		label := p.word(t)
		if p.number().Label != "" {
			p.fail(t, `a second \label for one equation`)
		}
		p.number().Label = label
	case "tag":
		bare := p.accept('*')
		tag := plainText(p.textArgument(t, mlist.Text{}))
		if p.number().Tag != "" {
			p.fail(t, `a second \tag for one equation: use align or gather to tag each row`)
		}
		p.number().Tag, p.number().BareTag = tag, bare
	default:
		return false
	}
	return true
}

func (p *parser) number() *mlist.Number { return &p.formula.Numbers[len(p.formula.Numbers)-1] }
