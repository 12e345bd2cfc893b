package layout

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/layout/hook"
)

func expect(t *testing.T, got string, want ...string) {
	t.Helper()
	if joined := strings.Join(want, "\n"); got != joined {
		t.Errorf("got:\n%s\nwant:\n%s", got, joined)
	}
}

func TestTracingNestedParagraphs(t *testing.T) {
	var hooks hook.Set
	var log []string
	for name, event := range map[hook.Name]string{hook.ParaBegin: "start", hook.ParaEnd: "end"} {
		hooks.Add(name, "trace", func(c hook.Context) {
			_, line, _ := c.Position()
			log = append(log, fmt.Sprintf("%d-%d %s in %s, line %d", c.Paragraph(), c.Level(), event, c.Environment(), line))
		})
	}
	trial{markdown: "One.\n\nTwo[^n] goes on.\n\n| cell |\n|---|\n\n[^n]: Inner.\n", hooks: &hooks}.run(t)
	expect(t, strings.Join(log, "\n"),
		"1-1 start in document, line 1", "1-1 end in document, line 1",
		"2-1 start in document, line 3", "3-2 start in footnote, line 8", "3-2 end in footnote, line 8", "2-1 end in document, line 3",
		"4-1 start in cell, line 5", "4-1 end in cell, line 5")
}

func TestColouringTheFirstParagraphOfEachItemize(t *testing.T) {
	var hooks hook.Set
	hooks.Add(hook.EnvBegin("itemize"), hook.TopLevel, func(c hook.Context) {
		c.Hooks().AddNext(hook.ParaBegin, func(c hook.Context) { c.SetStyle("blue") })
		c.Hooks().AddNext(hook.ParaEnd, func(c hook.Context) { c.SetStyle("black") })
	})
	tr := trial{markdown: "- a\n- b\n  - c\n\n1. d\n", theme: "list: {itemize-1: {item-label: ''}, enum-1: {item-label: x}}", hooks: &hooks}
	for range 2 { // a build leaves the set as it was
		expect(t, tr.run(t).looks(),
			`"a" Regular 10 #0000ff`, `"b" Regular 10 #000000`, `"c" Regular 10 #0000ff`, `"x" Regular 10 #000000`, `"d" Regular 10 #000000`)
	}
}

func TestOrderOfAllHooks(t *testing.T) {
	var hooks hook.Set
	var log []string
	note := func(name hook.Name) hook.Func { return func(hook.Context) { log = append(log, string(name)) } }
	want := []hook.Name{
		hook.EnvBefore("itemize"), "setup", "final", hook.EnvBegin("itemize"), hook.ItemBegin, hook.ParaBefore, hook.ParaBegin,
		hook.ItemEnd, hook.ParaEnd, hook.ParaAfter, hook.EnvEnd("itemize"), hook.EnvAfter("itemize"),
	}
	for _, name := range want {
		hooks.Add(name, "log", note(name))
		hooks.Define(string(name), note(name))
	}
	trial{markdown: "- a\n", theme: "blockenv: {itemize: {setup-code: setup, final-code: final}}", hooks: &hooks}.run(t)
	expect(t, fmt.Sprint(log), fmt.Sprint(want))
}

func TestIndentBox(t *testing.T) {
	var hooks hook.Set
	var seen []float64
	hooks.Add(hook.ParaBegin, "indent", func(c hook.Context) {
		switch seen = append(seen, c.Indent()); c.Paragraph() {
		case 2:
			c.Text(">", "")
		case 3:
			c.SetIndent("3em")
		case 4:
			c.OmitIndent()
		}
	})
	o := trial{markdown: "a\n\nb\n\nc\n\nd\n", theme: "body: {parindent: 12pt}", hooks: &hooks}.run(t)
	expect(t, o.lines(), `0: 0-6 "a"`, `10: 0-6 ">" 18-24 "b"`, `20: 30-36 "c"`, `30: 0-6 "d"`)
	expect(t, fmt.Sprint(seen), "[0 12 12 12]")
}

func TestVerticalMaterial(t *testing.T) {
	var hooks hook.Set
	hooks.AddNext(hook.ParaBefore, func(c hook.Context) { c.RawParagraph("raw", "") })
	hooks.AddNext(hook.ParaAfter, func(c hook.Context) {
		c.Space("5pt")
		c.SetKey("indent-width", "6pt")
		c.Text("new", "")
		c.Par()
		c.Penalty(-10000)
	})
	o := trial{markdown: "a\n\nb\n", hooks: &hooks}.run(t)
	expect(t, o.lines(), `0: 0-18 "raw"`, `10: 0-6 "a"`, `25: 6-24 "new"`, "page 2", `0: 0-6 "b"`)
	expect(t, o.tags(), "text-unit", `  text "a"`, "text-unit", `  text "new"`, "text-unit", `  text "b"`)
}

func TestModeErrors(t *testing.T) {
	for _, c := range []struct {
		name hook.Name
		code hook.Func
		want string
	}{
		{hook.ParaBefore, func(c hook.Context) { c.Text("x", "") }, "it may not start a paragraph"},
		{hook.ParaBegin, func(c hook.Context) { c.RawParagraph("x", "") }, "it may not add vertical material within a paragraph"},
		{hook.ParaEnd, hook.Context.Par, "it may not end the paragraph"},
		{hook.ParaEnd, hook.Context.OmitIndent, "only para/begin has the indent box"},
		{hook.ParaEnd, func(c hook.Context) { c.SetKey("looseness", "x") }, `looseness: "x" is not a whole number of at most nine digits`},
		{hook.ParaAfter, func(c hook.Context) { c.Text("x", ""); c.Par(); c.Text("y", "") }, "it starts paragraphs without end"},
	} {
		var hooks hook.Set
		hooks.Add(c.name, "mine", c.code)
		o := trial{markdown: "\n\ntext\n", hooks: &hooks}.run(t)
		expect(t, o.said(), fmt.Sprintf(`error in.md:3:1: hook %s, label "mine": %s`, c.name, c.want))
	}
}

func TestTrace(t *testing.T) {
	var out strings.Builder
	trial{markdown: "> a\n", trace: &out}.run(t)
	expect(t, out.String(),
		"in.md:1:1: begin quote (level 1, quoteblock-1, recipe standard)",
		"in.md:1:3: para 1 begins (level 1, in quote)", "in.md:1:3: hook para/begin runs list-label", "in.md:1:3: para 1 ends",
		"in.md:1:1: end quote", "")
}
