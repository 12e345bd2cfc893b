package values

import (
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

const unknown = "<unknown>"

func testScope(t testing.TB) *Scope {
	const yaml = "ship: Tern\ncrew: [Ada, Bo]\nnone_yet: 0\nport: {name: Leith, sea-area: Forth}\npage: {title: Log}\n"
	names, err := data.YAML(&diag.File{Text: []byte(yaml)}, 0, len(yaml))
	if err != nil {
		t.Fatal(err)
	}
	scope := &Scope{Complete: "page"}
	scope.SetAll(names)
	return scope
}

func TestEvaluate(t *testing.T) {
	scope := testScope(t)
	for _, c := range []struct{ expression, want string }{
		{`ship`, "Tern"},
		{`port.name ~ "/" ~ port['sea-area'] ~ port.sea-area`, "Leith/ForthForth"},
		{`crew[1] ~ crew.first ~ crew.size ~ 1.5`, "BoAda21.5"},
		{`ship | upper | replace("E", 'U')`, "TURN"},
		{`ship | downcase | append: "s" | capitalize`, "Terns"},
		{`crew | join(", ")`, "Ada, Bo"},
		{`"a,b" | split: "," | last`, "b"},
		{`"a.png" | relative_url`, "/a.png"},
		{`"yes" if "Bo" in crew and not none_yet else "no"`, "yes"},
		{`crew contains "Cy" or ship != "Tern"`, "false"},
		{`9 < 10 and 2 >= 2 and 1.10 != 1.1`, "true"},
		{`page.author`, ""},
		{`page.author is not defined`, "true"},
		{`cargo | default("ballast")`, "ballast"},
		{`ship or cargo`, "Tern"},
		{`cargo or ship`, unknown},
		{`port.depth`, unknown},
		{`page[cargo]`, unknown},
		{`now()`, unknown},
		{`ship | shuffle`, unknown},
		{`crew`, unknown},
		{`1 + 2`, unknown},
		{`"open`, unknown},
		{``, unknown},
		{strings.Repeat("(", 1000) + "1", unknown},
		{`ship` + strings.Repeat(` | replace("", ship)`, 100), unknown},
	} {
		got, ok := Text(scope.Evaluate(c.expression))
		if !ok {
			got = unknown
		}
		if got != c.want {
			t.Errorf("%.80s: got %.80q, want %q", c.expression, got, c.want)
		}
	}
}

func FuzzEvaluate(f *testing.F) {
	f.Add(`crew[0] | replace("a", port.name) if not page.x else ["a", 1] | join: "é"`)
	scope := testScope(f)
	f.Fuzz(func(t *testing.T, expression string) {
		if got := scope.Evaluate(expression).String(); len(got) > 4*longestValue+len(expression) {
			t.Errorf("the value has %d bytes", len(got))
		}
	})
}
