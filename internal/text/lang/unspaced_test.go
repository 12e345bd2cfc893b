package lang

import (
	"strings"
	"testing"
)

func TestMayPart(t *testing.T) {
	for _, want := range []string{"เช้า|นี้", "กัน|เอ|ง", "เรือ|เรีย|ง", "จัน|ทร์|ก็|ดี", "ស្រ|ឡាញ់", "a|b"} {
		text, got := strings.ReplaceAll(want, "|", ""), ""
		for at, r := range text {
			if at > 0 && MayPart(text, at) {
				got += "|"
			}
			got += string(r)
		}
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
