package smart

import "testing"

func TestQuotes(t *testing.T) {
	german := [4]string{"„", "“", "‚", "‘"}
	for text, want := range map[string]string{
		"":                    "",
		`Don't "panic" --now`: "Don’t „panic“ --now",
		`'Kai' and 5" pipes`:  `‚Kai‘ and 5" pipes`,
	} {
		if got := Quotes(text, &german); got != want {
			t.Errorf("%s gives %s, want %s", text, got, want)
		}
	}
}
