package diag

import (
	"strings"
	"testing"
)

func TestPlace(t *testing.T) {
	f := &File{Name: "a.md", Text: []byte("one\n\nçà two\n")}
	for offset, want := range map[int]string{-1: "a.md:1:1", 0: "a.md:1:1", 3: "a.md:1:4", 4: "a.md:2:1", 10: "a.md:3:4", 99: "a.md:4:1"} {
		if got := (Pos{f, offset}).String(); got != want {
			t.Errorf("offset %d is %s, want %s", offset, got, want)
		}
	}
	at := Pos{f, 1}.Find("two")
	if _, _, text := at.Place(); at.Offset != 10 || string(text) != "çà two" {
		t.Errorf("found %d in %q", at.Offset, text)
	}
	if got := at.Find("one"); got != at {
		t.Errorf("a search with no result moves to %d", got.Offset)
	}
}

func TestList(t *testing.T) {
	var l List
	l.Add(BrokenLink.Warningf(Pos{}, "%d tugs", 2))
	if l.Failed() {
		t.Error("a warning fails the build")
	}
	l.Add(BrokenLink.Errorf(Pos{File: &File{Name: "a.md"}}, "aground").WithHint("wait for the %s", "tide"))
	m := l.Messages()
	if !l.Failed() || m[0].Error() != "2 tugs" || m[1].Error() != "a.md:1:1: aground" || m[1].Hint != "wait for the tide" {
		t.Errorf("failed: %v, messages: %+v", l.Failed(), m)
	}
}

func TestNearest(t *testing.T) {
	keys := []string{"toc", "title", "margin", "top"}
	for name, want := range map[string]string{"titel": "title", "margins": "margin", "tox": "toc", strings.Repeat("margin", 1<<16): "margin"} {
		if got := Nearest(name, keys); got != want {
			t.Errorf("%.20s: got %q, want %q", name, got, want)
		}
	}
	if slip, other := Likely("margn", keys), Likely("theme", keys); slip != "margin" || other != "" {
		t.Errorf("the likely keys are %q and %q", slip, other)
	}
	if got := Nearest("a", nil); got != "" {
		t.Errorf("got %q from no candidates", got)
	}
}
