package site

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/diag"
)

func TestDiagnosticsAreSortedAndFoldedInAnyOrderOfArrival(t *testing.T) {
	a := &diag.File{Name: "a.md", Text: []byte("one\nzwölf two\n")}
	b := &diag.File{Name: "b.md", Text: []byte("three")}
	messages := []diag.Message{
		diag.BrokenLink.Errorf(diag.Pos{}, "nowhere"),
		diag.BrokenLink.Warningf(diag.Pos{File: b, Offset: 99}, "same"),
		diag.BrokenLink.Warningf(diag.Pos{File: a, Offset: 11}, "same"),
		diag.BrokenLink.Warningf(diag.Pos{File: a, Offset: 11}, "same"),
		diag.BrokenLink.Warningf(diag.Pos{File: a}, "first").WithHint("hint"),
	}
	want := []Diagnostic{
		{Severity: Warning, Position: Position{"a.md", 1, 1}, Message: "first", Code: "broken-link", Hint: "hint", Source: "one"},
		{Severity: Warning, Position: Position{"a.md", 2, 7}, Message: "same", Code: "broken-link", Source: "zwölf two", Caret: 7, Repeats: []Position{{"b.md", 1, 6}}},
		{Severity: Error, Message: "nowhere", Code: "broken-link"},
	}
	random := rand.New(rand.NewPCG(1, 1))
	for range 20 {
		random.Shuffle(len(messages), func(i, j int) { messages[i], messages[j] = messages[j], messages[i] })
		if got := diagnose(messages); !reflect.DeepEqual(got, want) {
			t.Fatalf("got %#v", got)
		}
	}
}

func TestLongLinesAreCutAroundThePlace(t *testing.T) {
	for _, before := range []int{0, 5, 50, 55, 56, 5000} {
		for _, after := range []int{0, 5, 50, 55, 56, 5000} {
			start := "first line\n" + strings.Repeat("é", before)
			file := &diag.File{Name: "a.md", Text: []byte(start + "X" + strings.Repeat("ü", after) + "\nlast line")}
			d := diagnose([]diag.Message{diag.BrokenLink.Warningf(diag.Pos{File: file, Offset: len(start)}, "%s", file.Text)})[0]
			if d.Source[d.Caret] != 'X' || d.Column != before+1 || len(d.Source) > longestSource+3*len("…") ||
				!utf8.ValidString(d.Source+d.Message) || strings.Contains(d.Source, "line") || len(d.Message) > longestMessage ||
				strings.HasPrefix(d.Source, "…") != (strings.Count(d.Source, "é") < before) ||
				strings.HasSuffix(d.Source, "…") != (strings.Count(d.Source, "ü") < after) {
				t.Errorf("%d before and %d after: column %d, caret %d in %q", before, after, d.Column, d.Caret, d.Source)
			}
		}
	}
}
