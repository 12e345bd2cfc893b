package data

import (
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/diag"
)

func TestTOMLNamesTheWholeCharacter(t *testing.T) {
	for text, want := range map[string]string{
		"a =\u00a0 1": "no-break space", "a\u00a0= 1": "no-break space", "\u00a0a = 1": "no-break space",
		"a = 1\u00a0": "no-break space", "a = \"b\"\u00a0": "no-break space", "a = \u200b1": "U+200B", "a = “b”": "U+201C",
	} {
		_, err := TOML(&diag.File{Name: "a.toml", Text: []byte(text)}, 0, len(text))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}
