package kind

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Reading is a diagram told in sentences, for a listener.
//
// Outside English it is told with the diagram's own words and with signs, such as arrows, which a screen
// reader speaks in the listener's language.
type Reading struct {
	English bool
	text    strings.Builder
}

// Pick returns the wording for the reading's language.
func (r *Reading) Pick(english, signs string) string {
	if r.English {
		return english
	}
	return signs
}

// Say adds a sentence, from the format for the reading's language.
func (r *Reading) Say(english, signs string, parts ...string) {
	arguments := make([]any, len(parts))
	for i, part := range parts {
		arguments[i] = part
	}
	if format := r.Pick(english, signs); format != "" {
		r.Add(fmt.Sprintf(format, arguments...))
	}
}

// Add adds a sentence as it is, with a full stop if it lacks one.
func (r *Reading) Add(sentence string) {
	if sentence = strings.TrimRight(strings.TrimSpace(sentence), ": "); sentence == "" {
		return
	}
	if r.text.Len() > 0 {
		r.text.WriteByte(' ')
	}
	r.text.WriteString(sentence)
	if last, _ := utf8.DecodeLastRuneInString(sentence); !strings.ContainsRune(".?!…。？！", last) {
		r.text.WriteByte('.')
	}
}

// List joins names as a sentence would.
func (r *Reading) List(names []string) string {
	last := len(names) - 1
	if last < 1 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:last], ", ") + r.Pick(" and ", ", ") + names[last]
}

func (r *Reading) String() string { return r.text.String() }
