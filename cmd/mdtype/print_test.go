package main

import (
	"encoding/json"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/mdtype/mdtype/site"
)

var hostile = site.Diagnostic{
	Severity: site.Warning,
	Position: site.Position{File: "a\x1b[2J.md", Line: 3, Column: 5},
	Message:  "one\n::error::two\u009b",
	Source:   "\t港\u202e here",
	Caret:    len("\t港\u202e "),
}

func TestTextFromDocumentsCannotSteerTheTerminal(t *testing.T) {
	var out strings.Builder
	report := site.Report{Output: "a.pdf", Pages: 1, Bytes: 1_650_001, Duration: 1250 * time.Millisecond, Diagnostics: []site.Diagnostic{hostile}}
	(&printer{out: &out}).report(report, nil)
	want := `a\x1b[2J.md:3:5: warning: one
      | ::error::two\u009b
    3 |     港\u202e here
      |              ^
built a.pdf: 1 page, 1.7 MB, 1.2 s, 1 warning
`
	if out.String() != want {
		t.Errorf("got\n%swant\n%s", out.String(), want)
	}
}

func TestJSONKeepsTheTextButEscapesIt(t *testing.T) {
	var out strings.Builder
	(&printer{out: &out, json: true}).report(site.Report{Diagnostics: []site.Diagnostic{hostile}}, nil)
	var got site.Diagnostic
	if err := json.Unmarshal([]byte(out.String()), &got); err != nil || got.Message != hostile.Message || got.Position != hostile.Position {
		t.Errorf("decoded %+v, %v", got, err)
	}
	if strings.ContainsFunc(strings.TrimSuffix(out.String(), "\n"), steers) {
		t.Errorf("raw control character in %q", out.String())
	}
}

func TestProgressShowsOnlyForALongBuild(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var out strings.Builder
		p := &progress{out: &out}
		build := func(stage string, d time.Duration) {
			p.show(stage)
			time.Sleep(d)
			p.clear()
		}
		build("quick", progressDelay/2)
		build("slow", progressDelay+progressTick*3/2)
		time.Sleep(time.Minute)
		if want := eraseLine + "slow... 0.5 s" + eraseLine + "slow... 0.6 s" + eraseLine; out.String() != want {
			t.Errorf("got %q, want %q", out.String(), want)
		}
	})
}
