package rich

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Case is a change of case, by the name that CSL gives it.
type Case string

// The changes.
const (
	Lowercase       Case = "lowercase"
	Uppercase       Case = "uppercase"
	CapitalizeFirst Case = "capitalize-first"
	CapitalizeAll   Case = "capitalize-all"
	SentenceCase    Case = "sentence"
	TitleCase       Case = "title"
)

// InCase returns t in another case. The language is a BCP 47 tag. Only English has a title case.
func (t Text) InCase(c Case, language string) Text {
	var special unicode.SpecialCase
	primary, _, _ := strings.Cut(strings.ToLower(language), "-")
	if primary == "tr" || primary == "az" {
		special = unicode.TurkishCase
	}
	switch c {
	case Lowercase:
		return t.mapWords(func(w word) string { return strings.ToLowerSpecial(special, w.text) })
	case Uppercase:
		return t.mapWords(func(w word) string { return strings.ToUpperSpecial(special, w.text) })
	case CapitalizeFirst, CapitalizeAll:
		return t.mapWords(func(w word) string {
			if w.first || c == CapitalizeAll && !w.continues {
				return capitalize(w.text, special)
			}
			return w.text
		})
	case SentenceCase:
		if s := t.String(); s == strings.ToUpper(s) {
			t = t.InCase(Lowercase, language)
		}
		return t.mapWords(func(w word) string { return w.inSentence(special) })
	case TitleCase:
		if primary == "en" {
			return t.mapWords(word.inTitle)
		}
	}
	return t
}

// FromTitleCase undoes an English title's capitals, as BibTeX does. It keeps those of words that
// have one after their first letter.
func (t Text) FromTitleCase() Text {
	return t.mapWords(func(w word) string { return w.inSentence(nil) })
}

// word is a run of letters, digits and apostrophes within one piece.
type word struct {
	text          string
	before, after rune
	first, last   bool
	opensClause   bool // it is the first, or follows a colon or the end of a sentence
	opensQuote    bool
	runsOn        bool // it goes on in the next piece, as the "H" of "H₂O" does
	continues     bool // the word began in an earlier piece
}

func (w word) inSentence(special unicode.SpecialCase) string {
	_, size := utf8.DecodeRuneInString(w.text)
	switch {
	case strings.ContainsFunc(w.text, unicode.IsDigit):
		return w.text
	case w.opensClause:
		return capitalize(w.text, special)
	case w.opensQuote, w.continues, w.runsOn:
		return w.text
	case hasUpper(w.text[size:]), w.text == "I":
		return w.text
	case size == len(w.text) && (w.before == '.' || w.after == '.' && !w.last):
		return w.text // an initial
	}
	return strings.ToLowerSpecial(special, w.text)
}

func (w word) inTitle() string {
	r, size := utf8.DecodeRuneInString(w.text)
	isSymbol := size == len(w.text) && !w.opensClause && !w.opensQuote // as in "500 m" and "p-value"
	opensCompound := w.after == '-' && w.before != '-'
	switch {
	case w.continues, w.before == '.', w.before == ')', unicode.Is(unicode.Greek, r), isSymbol:
		return w.text
	case isStopWord(w.text) && !w.opensClause && !w.opensQuote && !w.last && !opensCompound:
		return w.text
	}
	return capitalize(w.text, nil)
}

func isStopWord(s string) bool {
	switch s {
	case "a", "about", "an", "and", "as", "at", "but", "by", "de", "down", "for", "from", "in", "into", "nor", "of",
		"on", "onto", "or", "over", "so", "the", "till", "to", "up", "van", "via", "von", "with", "yet":
		return true
	}
	return strings.HasPrefix(s, "d’") || strings.HasPrefix(s, "l’")
}

func hasUpper(s string) bool { return strings.ContainsFunc(s, unicode.IsUpper) }

// capitalize leaves a word alone that has a capital anywhere, as iPod has.
func capitalize(s string, special unicode.SpecialCase) string {
	if hasUpper(s) {
		return s
	}
	r, size := utf8.DecodeRuneInString(s)
	return string(special.ToTitle(r)) + s[size:]
}

// mapWords changes each word that is not kept from change.
func (t Text) mapWords(change func(word) string) Text {
	out := slices.Clone(t)
	lastWords := len(t) - 1
	for lastWords > 0 && (t[lastWords].isMark() || !strings.ContainsFunc(t[lastWords].Text, isAlphanumeric)) {
		lastWords--
	}
	s := wordScanner{next: word{first: true, opensClause: true}}
	kept := 0
	for i, p := range t {
		switch {
		case p.Kind == Open && p.Mark == KeepCase:
			kept++
		case p.Kind == Close && p.Mark == KeepCase:
			kept--
		case p.Kind == Open && p.Mark == Quoted:
			s.next.opensQuote = true
		case p.isMark():
		case p.Kind == Words && kept == 0:
			s.following = t[i+1 : min(len(t), i+maxMarksAhead)].First()
			out[i].Text = s.scan(p.Text, i == lastWords, change)
		default:
			s.scan(p.Text, false, func(w word) string { return w.text })
		}
	}
	return out
}

// wordScanner carries what is known of the next word from piece to piece.
type wordScanner struct {
	next      word
	following rune // the first character after the piece
}

func (s *wordScanner) scan(text string, isLast bool, change func(word) string) string {
	var b strings.Builder
	b.Grow(len(text))
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if !isAlphanumeric(r) {
			s.pass(r)
			b.WriteString(text[:size])
			text = text[size:]
			continue
		}
		end := strings.IndexFunc(text, endsWord)
		if end < 0 {
			end = len(text)
		}
		w := s.next
		w.text, text = text[:end], text[end:]
		w.after, _ = utf8.DecodeRuneInString(text)
		w.runsOn = text == "" && isAlphanumeric(s.following)
		w.last = isLast && !strings.ContainsFunc(text, isAlphanumeric)
		b.WriteString(change(w))
		s.next = word{continues: true}
	}
	return b.String()
}

// pass takes note of a character between words.
func (s *wordScanner) pass(r rune) {
	if unicode.IsSpace(r) && strings.ContainsRune(":.?!", s.next.before) {
		s.next.opensClause = true
	}
	s.next.continues = s.next.continues && !endsWord(r)
	s.next.before = r
}

func endsWord(r rune) bool {
	return !isAlphanumeric(r) && !unicode.IsMark(r) && r != '’' && r != '\'' && r != '`'
}
