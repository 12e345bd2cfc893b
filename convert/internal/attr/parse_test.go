package attr

import (
	"fmt"
	"strings"
	"testing"
)

func spell(list List) string {
	var parts []string
	for _, a := range list {
		parts = append(parts, fmt.Sprintf("%s=%s", a.Name, a.Value))
	}
	return strings.Join(parts, "|")
}

func TestBraces(t *testing.T) {
	for text, want := range map[string]string{
		`{#a .b c=d}`:           "id=a|class=b|c=d",
		`{: title="a \"b\" }"}`: `title=a "b" }`,
		`{width=50%, nosep}`:    "width=50%|nosep=",
		`{-}`:                   "class=unnumbered",
		`{}`:                    "",
		`{name}`:                "",
		`{a = b}`:               "",
		`{...props}`:            "",
		`{"a": 1}`:              "",
		"{#a\n}":                "",
	} {
		if list, _, ok := Braces([]byte(text), 0); spell(list) != want || ok != (want != "") {
			t.Errorf("%s: got %q, want %q", text, spell(list), want)
		}
	}
}

func FuzzAttributes(f *testing.F) {
	f.Add([]byte(`{#a .b c="d \" e" f=[1,"2-3"] 'g' h}`))
	f.Fuzz(func(t *testing.T, text []byte) {
		strict, end, ok := Braces(text, 0)
		if ok && text[end-1] != '}' {
			t.Errorf("the list ends at %d, which is no brace", end)
		}
		for _, list := range []List{strict, Fields(text, 0), Arguments(text, 0)} {
			for _, a := range list {
				if a.Offset < 0 || a.Offset >= len(text) {
					t.Errorf("%v is outside the text", a)
				}
			}
		}
	})
}
