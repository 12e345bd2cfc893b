package running

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/source"
)

// The last private-use plane has a character for each piece that is hidden from the parser.
const firstHidden, lastHidden = 0x100000, 0x10FFFD

// longestName bounds the search for the end of a placeholder or a tag.
const longestName = 200

// piece is an inline or, if that is nil, text.
type piece struct {
	text   string
	inline doc.Inline
}

type scanner struct {
	*Reader
	written string
	pos     diag.Pos
	hasTeX  bool

	out    strings.Builder
	hidden []piece
}

// scan returns the text with its placeholders, line ends and harmless signs hidden.
func (s *scanner) scan() string {
	for at := 0; at < len(s.written); {
		n := s.special(s.written[:at], s.written[at:])
		if n == 0 {
			_, n = utf8.DecodeRuneInString(s.written[at:])
			s.out.WriteString(s.written[at : at+n])
		}
		at += n
	}
	return s.out.String()
}

func (s *scanner) hide(p piece) {
	if char := firstHidden + rune(len(s.hidden)); char <= lastHidden {
		s.out.WriteRune(char)
		s.hidden = append(s.hidden, p)
	} else {
		s.out.WriteString(p.text)
	}
}

func (s *scanner) literal(text string) int {
	s.hide(piece{text: text})
	return len(text)
}

// lineEnd has spaces around it, so that emphasis may end before it and start after it.
func (s *scanner) lineEnd() {
	s.out.WriteByte(' ')
	s.hide(piece{text: " ", inline: new(doc.Break)})
	s.out.WriteByte(' ')
}

// special takes what rest starts with, and returns its length; or 0 if that is left to the parser.
func (s *scanner) special(before, rest string) int {
	previous, _ := utf8.DecodeLastRuneInString(before)
	char, size := utf8.DecodeRuneInString(rest)
	after := strings.TrimLeft(rest, rest[:size])
	run := rest[:len(rest)-len(after)]
	next, _ := utf8.DecodeRuneInString(after)
	switch char {
	case '\n':
		s.lineEnd()
		return 1
	case '{':
		return s.placeholder(before, rest)
	case '\\':
		return s.backslash(before, rest)
	case '<':
		if !startsTag(rest) {
			return s.literal("<")
		}
	case '*':
		inWord := (isWordy(previous) || previous == '}') && (isWordy(next) || next == '{')
		return s.signs(run, len(run) > 3 || len(run) == 1 && inWord)
	case '_':
		if name := dunder(rest); name != "" {
			return s.literal(name)
		}
		return s.signs(run, len(run) > 2)
	case '~':
		if s.hasTeX && run == "~" {
			s.out.WriteString("\u00a0")
			return 1
		}
		return s.signs(run, len(run) == 1 && (previous == '}' || next == '{'))
	}
	if char >= firstHidden {
		return s.literal(rest[:size])
	}
	return 0
}

// signs takes a run of one sign.
func (s *scanner) signs(run string, literal bool) int {
	if literal {
		return s.literal(run)
	}
	s.out.WriteString(run)
	return len(run)
}

// dunder returns the name such as __init__.py that a text starts with, if any.
func dunder(text string) string {
	inner, opens := strings.CutPrefix(text, "__")
	after := strings.TrimLeftFunc(inner, unicode.IsLower)
	if opens && after != inner && strings.HasPrefix(after, "__") {
		return text[:len(text)-len(after)+2]
	}
	return ""
}

// startsTag tells HTML from <draft> and <office@example.org>.
func startsTag(text string) bool {
	inner := strings.TrimPrefix(text[1:], "/")
	after := strings.TrimLeftFunc(inner, unicode.IsLetter)
	name := strings.ToLower(strings.TrimSuffix(inner, after))
	const tags = "a b big br code del em font i img ins kbd mark s small span strike strong sub sup u"
	return after != "" && strings.IndexByte(" />", after[0]) >= 0 && slices.Contains(strings.Fields(tags), name)
}

// placeholder takes {name} or {{ name }}.
func (s *scanner) placeholder(before, rest string) int {
	inner, _, closed := strings.Cut(rest[1:min(len(rest), longestName)], "}")
	name, length := inner, len(inner)+2
	// A command's argument, an attribute and an exponent are in braces too.
	isArgument := s.hasTeX && endsInCommand(before) || strings.HasSuffix(before, "^") ||
		strings.HasSuffix(before, "_") && strings.Contains(before, "$")
	if double, ok := strings.CutPrefix(inner, "{"); ok && !isArgument && strings.HasPrefix(rest[min(length, len(rest)):], "}") {
		name, length = strings.TrimSpace(double), length+1
	}
	if !closed || isArgument || name == "" {
		return 0
	}
	if s.name(name, before, rest[length:]) {
		return length
	}
	if !isName(name) {
		return 0
	}
	s.Messages.Add(s.Values.unknown(name, s.pos.Find(rest[:length])))
	return s.literal(rest[:length])
}

func isName(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(first) && !strings.ContainsFunc(text, func(r rune) bool {
		return !isWordy(r) && !source.IsAccent(r) && !strings.ContainsRune("-_.", r)
	})
}

// name writes what a placeholder stands for, and reports whether it knows that.
func (s *scanner) name(name, before, after string) bool {
	switch {
	case slices.Contains(doc.FieldNames(), name):
		s.hide(piece{text: s.Values.fixed(name), inline: &doc.Field{Name: name}})
	case name == "logo":
		s.logo(before, after)
	default:
		value, ok := s.Values.lookUp(name)
		if name == "today" && !ok {
			value, ok = s.today(), true
		}
		if ok {
			s.hide(piece{text: value})
		}
		return ok
	}
	return true
}

// logo writes {logo}, which may be an image's source, or have a size as in {logo}{height=1cm}.
func (s *scanner) logo(before, after string) {
	image := &doc.Image{Source: layer.Logo}
	image.Pos = s.pos.Find(layer.Logo)
	attributes, _, _ := strings.Cut(after, "}")
	sized := strings.HasPrefix(attributes, "{") && strings.Contains(attributes, "=") && !strings.HasSuffix(before, "(")
	if sized {
		s.out.WriteString("![](")
	}
	s.hide(piece{text: layer.Logo, inline: image})
	if sized {
		s.out.WriteString(")")
	}
}

func (s *scanner) today() string {
	if v := s.Values; !v.Today.IsZero() {
		return v.Settings.Spell(v.Today)
	}
	const why = "the same input must give the same PDF on any day"
	date, pos := s.Values.Settings.Date, s.pos.Find("today")
	m := diag.BadSetting.Notef(pos, "the document's date stands for today, since %s", why)
	if date == "" {
		m = diag.BadSetting.Warningf(pos, "the day of the build is not printed, since %s", why)
	}
	s.Messages.Add(m.WithHint("set date, or pass the day to the build in SOURCE_DATE_EPOCH"))
	return date
}
