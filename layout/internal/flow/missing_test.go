package flow

import (
	"maps"
	"testing"

	"github.com/mdtype/mdtype/internal/model/diag"
)

func TestAScriptWithNoFontIsOneFault(t *testing.T) {
	const text = "港口每天早上好 אב"
	file, missing := &diag.File{Name: "a.md", Text: []byte(text)}, new(Missing)
	for _, r := range "好上早天每口港אב" {
		missing.add(diag.Pos{File: file}, string(r))
	}
	got := map[string]int{}
	for _, m := range missing.Warnings() {
		got[m.Text]++
	}
	want := map[string]int{
		"no font has the character U+6E2F, nor 6 others of its script": 7,
		"no font has the character U+05D0":                             1,
		"no font has the character U+05D1":                             1,
	}
	if !maps.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}
