package layout

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/hookset"
	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/layout/hook"
)

// maxHookDepth is far deeper than hooks that start paragraphs have reason to nest.
const maxHookDepth = 40

// The labels of the engine's own code.
const (
	listLabel        = "list-label"
	paragraphNumbers = "paragraph-numbers"
)

type hookRunner struct {
	table hookset.Table[hook.Func]
	depth int
	// broken is set by endless recursion, after which no hook runs, so that the build ends.
	broken bool
}

// installHooks fills this build's table: the engine's code, then the theme's, then the program's.
func (b *builder) installHooks() {
	t := &b.hooks.table
	t.Add(string(hook.ParaBegin), listLabel, func(hook.Context) { b.placeLabels() })
	if b.Settings.ParagraphNumbers {
		count := 0
		t.Add(string(hook.ParaBegin), paragraphNumbers, func(c hook.Context) {
			if b.v == b.main {
				count++
				c.MarginNote(strconv.Itoa(count), "")
			}
		})
	}
	for i := range b.Theme.Hooks {
		if h := &b.Theme.Hooks[i]; !h.Remove {
			t.Add(string(h.Name), h.Label, b.themeHook(h))
		} else if !t.Remove(string(h.Name), h.Label) {
			b.Messages.Add(diag.BadHook.Warningf(h.Pos, "hook %s has no label %q to remove", h.Name, h.Label))
		}
	}
	for _, r := range b.Theme.Rules {
		t.Rule(r.Name, r.First, r.Relation, r.Second)
	}
	if b.Hooks != nil {
		t.Merge((*hookset.Table[hook.Func])(b.Hooks))
	}
}

// themeHook makes code of declared actions, with no power that a program's code lacks.
func (b *builder) themeHook(h *themefile.Hook) hook.Func {
	count := 0
	act := func(c hook.Context) {
		count++
		fill := func(text string) string {
			return expand(text, func(key string) (string, bool) { return b.hookValue(c, key, count) })
		}
		if h.Style != "" {
			c.SetStyle(h.Style)
		}
		if h.OmitIndent {
			c.OmitIndent()
		}
		if h.MarginNote != "" {
			c.MarginNote(fill(h.MarginNote), h.Font)
		}
		if h.Space != "" {
			c.Space(h.Space)
		}
		if h.Text != "" {
			c.Text(fill(h.Text), h.Font)
		}
	}
	return func(c hook.Context) {
		switch {
		case len(h.In) > 0 && !slices.Contains(h.In, c.Environment()):
		case h.Next:
			c.Hooks().AddNext(hook.ParaBegin, act)
		default:
			act(c)
		}
	}
}

func (b *builder) hookValue(c hook.Context, key string, count int) (string, bool) {
	file, line, _ := c.Position()
	switch key {
	case "para":
		return strconv.Itoa(c.Paragraph()), true
	case "count":
		return strconv.Itoa(count), true
	case "level":
		return strconv.Itoa(c.Level()), true
	case "env":
		return c.Environment(), true
	case "file":
		return file, true
	case "line":
		return strconv.Itoa(line), true
	}
	return b.word(key), b.word(key) != ""
}

func (b *builder) runEnvHook(env, moment string, pos diag.Pos) {
	b.runHook(hook.Name("env/"+env+"/"+moment), pos)
}

func (b *builder) runHook(name hook.Name, pos diag.Pos) {
	chunks, problems := b.hooks.table.Use(string(name))
	for _, p := range problems {
		m := diag.BadHook.Warningf(b.rulePos(string(name), p.Labels, pos), "%s", p.Text)
		if p.Fatal {
			m.Severity = diag.Error
		}
		b.Messages.Add(m)
	}
	for _, chunk := range chunks {
		b.trace(b.TraceHooks, pos, "hook %s runs %s", name, chunk.Label)
		for _, code := range chunk.Code {
			b.call(&hookContext{b: b, name: name, label: chunk.Label, pos: pos}, code)
		}
	}
}

// rulePos points at a theme's rule about labels, if there is one.
func (b *builder) rulePos(name string, labels []string, otherwise diag.Pos) diag.Pos {
	for _, r := range slices.Backward(b.Theme.Rules) {
		if (r.Name == name || r.Name == hookset.Every) && slices.Contains(labels, r.First) && slices.Contains(labels, r.Second) {
			return r.Pos
		}
	}
	return otherwise
}

// runCode runs the function that setup-code or final-code names.
func (b *builder) runCode(name string, pos diag.Pos) {
	if name == "" {
		return
	}
	if code, ok := b.hooks.table.Named(name); ok {
		b.call(&hookContext{b: b, name: hook.Name("code of " + b.env), label: name, pos: pos}, code)
	} else {
		b.Messages.Add(diag.BadHook.Warningf(pos, "%s names the code %q, which no Go program has defined", b.env, name))
	}
}

func (b *builder) call(c *hookContext, code hook.Func) {
	r := &b.hooks
	if r.broken {
		return
	}
	r.depth++
	code(c)
	// Text that opens an item or an environment runs on into its content. Any other stands alone.
	if p := b.v.para; p != nil && c.opened {
		if p.awaitsText = strings.HasSuffix(string(c.name), "/begin"); !p.awaitsText {
			c.endOwnParagraph()
		}
	}
	r.depth--
}

func (b *builder) trace(on bool, pos diag.Pos, format string, args ...any) {
	if on && b.Trace != nil {
		fmt.Fprintf(b.Trace, "%s: %s\n", pos, fmt.Sprintf(format, args...))
	}
}
