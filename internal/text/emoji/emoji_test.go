package emoji

import "testing"

func TestReplace(t *testing.T) {
	for title, want := range map[string]string{
		"Launched :tada:":       "Launched 🎉",
		":+1::x: both":          "👍❌ both",
		`:sparkling\_heart:`:    "💖",
		"完成:tada:":              "完成🎉",
		":no-such-name: :tada:": ":no-such-name: 🎉",
		"`:tada:` is :tada:":    "`:tada:` is 🎉",
		"1:100:2, std::x::y, :": "1:100:2, std::x::y, :",
	} {
		if got := Replace(title); got != want {
			t.Errorf("%q: got %q, want %q", title, got, want)
		}
	}
}
