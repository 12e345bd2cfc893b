package rich

import (
	"slices"
	"strings"
)

// Quoting is how a language quotes.
type Quoting struct {
	// Marks are the opening and closing marks, then those for a quotation inside a quotation.
	Marks [4]string
	// PunctuationInside moves a comma or a full stop that follows a quotation into it.
	PunctuationInside bool
}

// Finish mends the punctuation where pieces meet, and spells out the quotation marks.
func (t Text) Finish(q Quoting) Text {
	out := make(Text, 0, len(t)+2)
	for _, p := range t {
		if p.Kind == Words && q.PunctuationInside {
			out, p.Text = out.moveIntoQuotes(p.Text)
		}
		if p.Kind == Words {
			p.Text = out.mend(p.Text)
		}
		if p.Kind != Words || p.Text != "" {
			out = append(out, p)
		}
	}
	return out.compact().spellQuotes(q.Marks)
}

// tail returns the index of the last piece that is no mark, or -1, and that of the first quotation
// to close after it, or -1.
func (t Text) tail() (words, quote int) {
	quote = -1
	for i, p := range slices.Backward(t) {
		switch {
		case !p.isMark():
			return i, quote
		case p.Mark == Quoted && p.Kind == Open:
			return -1, -1
		case p.Mark == Quoted:
			quote = i
		}
	}
	return -1, -1
}

// moveIntoQuotes takes the punctuation that next starts with into a quotation that ends t. One that
// ends a sentence needs no comma.
func (t Text) moveIntoQuotes(next string) (Text, string) {
	for next != "" && strings.IndexByte(".,!?", next[0]) >= 0 && !strings.HasPrefix(next, "...") {
		_, quote := t.tail()
		if quote < 0 {
			break
		}
		endsSentence := strings.ContainsRune(".?!", t[:quote].Last())
		if sign := t[:quote].mend(next[:1]); sign != "" && (sign != "," || !endsSentence) {
			t = slices.Insert(t, quote, Piece{Text: sign})
		}
		next = next[1:]
	}
	return t, next
}

// mend returns next as it should follow t, whose last sign it may take away in place.
func (t Text) mend(next string) string {
	if next == "" || strings.IndexByte(" .,:;!?", next[0]) < 0 {
		return next
	}
	at, quote := t.tail()
	if at < 0 || t[at].Text == "" || t[at].Kind == Math {
		return next
	}
	words := t[at].Text
	last, first := words[len(words)-1], next[0]
	switch {
	case first == ' ':
		if quote < 0 && (last == ' ' || strings.HasSuffix(words, "\u00a0")) {
			return next[1:]
		}
	case strings.HasPrefix(next, "..."):
	case first == last,
		first == '.' && strings.IndexByte(":;!?", last) >= 0,
		first == ':' && strings.IndexByte(";!?", last) >= 0:
		return next[1:]
	case last == ' ' && first == ',' && t[at].Kind == Words:
		if t[at].Text = words[:len(words)-1]; strings.HasSuffix(words, ", ") {
			return next[1:]
		}
	case (first == '!' || first == '?') && (last == ':' || last == ';') && t[at].Kind == Words:
		t[at].Text = words[:len(words)-1]
	}
	return next
}

func (t Text) spellQuotes(marks [4]string) Text {
	depth := 0
	for i, p := range t {
		switch {
		case p.Mark != Quoted:
		case p.Kind == Open:
			t[i] = Piece{Text: marks[depth%2*2]}
			depth++
		default:
			depth--
			t[i] = Piece{Text: marks[depth%2*2+1]}
		}
	}
	return t
}
