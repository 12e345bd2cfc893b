package source

import "testing"

func TestCompose(t *testing.T) {
	for text, want := range map[string]string{
		"plain":                          "plain",
		"cafe\u0301 \u1112\u1161\u11ab":  "caf\u00e9 \ud55c",
		"e\u0301\ufa19e\u0301\U0002f804": "\u00e9\ufa19\u00e9\U0002f804",
	} {
		if got := Compose(text); got != want {
			t.Errorf("%+q gives %+q, want %+q", text, got, want)
		}
	}
}
