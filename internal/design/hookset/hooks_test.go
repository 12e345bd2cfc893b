package hookset

import (
	"strings"
	"testing"
)

// run returns what one use of a hook runs, and then its problems.
func run(t *Table[string], name string) string {
	var out []string
	chunks, problems := t.Use(name)
	for _, c := range chunks {
		out = append(out, c.Code...)
	}
	for _, p := range problems {
		out = append(out, "| "+p.Text)
	}
	return strings.Join(out, " ")
}

func TestOrder(t *testing.T) {
	const normal, reversed = "para/begin", "para/end"
	for _, c := range []struct {
		name, hook string
		change     func(t *Table[string], hook string)
		want       string
	}{
		{"normal", normal, func(*Table[string], string) {}, "a a2 b c top next"},
		{"reversed", reversed, func(*Table[string], string) {}, "top c b a a2 next"},
		{"before", normal, func(t *Table[string], h string) { t.Rule(h, "c", Before, "a") }, "c a a2 b top next"},
		{"a hook's own rule means what it says when reversed", reversed,
			func(t *Table[string], h string) { t.Rule(h, "c", After, "a") }, "top a a2 c b next"},
		{"a default rule flips when reversed", reversed,
			func(t *Table[string], _ string) { t.Rule(Every, "c", Before, "a") }, "top a a2 c b next"},
		{"a default rule yields", normal, func(t *Table[string], h string) {
			t.Rule(Every, "c", Before, "a")
			t.Rule(h, "a", Unrelated, "c")
		}, "a a2 b c top next"},
		{"the latest rule wins", normal, func(t *Table[string], h string) {
			t.Rule(h, "b", Before, "a")
			t.Rule(h, "a", Before, "b")
		}, "a a2 b c top next"},
		{"rules do not move top-level", normal, func(t *Table[string], h string) { t.Rule(h, TopLevel, Before, "a") }, "a a2 b c top next"},
		{"voids", normal, func(t *Table[string], h string) { t.Rule(h, "a", Voids, "b") }, "a a2 c top next"},
		{"an absent label voids nothing", normal, func(t *Table[string], h string) { t.Rule(h, "x", Voids, "b") }, "a a2 b c top next"},
		{"incompatible-warning", normal, func(t *Table[string], h string) { t.Rule(h, "a", IncompatibleWarning, "b") },
			`a a2 b c top next | hook para/begin: the labels "a" and "b" are incompatible`},
		{"incompatible-error", normal, func(t *Table[string], h string) { t.Rule(h, "a", IncompatibleError, "b") },
			`c top next | hook para/begin: the labels "a" and "b" are incompatible`},
		{"cycle", normal, func(t *Table[string], h string) {
			t.Rule(h, "a", Before, "b")
			t.Rule(h, "b", Before, "c")
			t.Rule(h, "c", Before, "a")
		}, "a a2 b c top next | hook para/begin: its rules form a cycle: b before c before a before b"},
		{"a label added again goes last", normal, func(t *Table[string], h string) {
			t.Remove(h, "a")
			t.Add(h, "a", "again")
		}, "b c again top next"},
		{"remove all", normal, func(t *Table[string], h string) { t.Remove(h, Every) }, "next"},
		{"clear next", normal, func(t *Table[string], h string) { t.ClearNext(h) }, "a a2 b c top"},
	} {
		var table, merged Table[string]
		table.AddNext(c.hook, "next")
		table.Add(c.hook, TopLevel, "top")
		for _, code := range []string{"a", "b", "c", "a2"} {
			table.Add(c.hook, code[:1], code)
		}
		c.change(&table, c.hook)
		merged.Merge(&table)
		for _, table := range []*Table[string]{&merged, &table} {
			if got := run(table, c.hook); got != c.want {
				t.Errorf("%s: got %q, want %q", c.name, got, c.want)
			}
			if got := run(table, c.hook); strings.Contains(got, "next") {
				t.Errorf("%s: next-only code ran twice", c.name)
			}
		}
	}
}

func TestChangesWaitForTheNextUse(t *testing.T) {
	var table Table[string]
	table.Add("h", "a", "one")
	running, _ := table.Use("h")
	table.Add("h", "a", "two")
	if len(running[0].Code) != 1 || run(&table, "h") != "one two" {
		t.Errorf("the running use has %v", running)
	}
}
