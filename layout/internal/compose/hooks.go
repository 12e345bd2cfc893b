package compose

import (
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
	// inUse is false where the table would hold only listLabel, whose work each paragraph does anyway.
	inUse bool
	depth int
	// broken is set by endless recursion, after which no hook runs, so that the build ends.
	broken bool
}

// installHooks fills this build's table: the engine's code, then the theme's, then the program's.
func (c *Composer) installHooks(program *hook.Set) {
	themed := len(c.Theme.Hooks)+len(c.Theme.Rules) > 0
	c.hooks.inUse = themed || program != nil || c.Settings.ParagraphNumbers || c.Trace.Hooks

	t := &c.hooks.table
	t.Add(string(hook.ParaBegin), listLabel, func(hook.Context) { c.placeLabels() })
	if c.Settings.ParagraphNumbers {
		count := 0
		t.Add(string(hook.ParaBegin), paragraphNumbers, func(h hook.Context) {
			if c.v == c.main {
				count++
				h.MarginNote(strconv.Itoa(count), "")
			}
		})
	}
	for i := range c.Theme.Hooks {
		if declared := &c.Theme.Hooks[i]; !declared.Remove {
			t.Add(string(declared.Name), declared.Label, c.themeHook(declared))
		} else if !t.Remove(string(declared.Name), declared.Label) {
			c.Messages.Add(diag.BadHook.Notef(declared.Pos, "hook %s has no label %q to remove", declared.Name, declared.Label))
		}
	}
	for _, r := range c.Theme.Rules {
		t.Rule(r.Name, r.First, r.Relation, r.Second)
	}
	if program != nil {
		t.Merge((*hookset.Table[hook.Func])(program))
	}
}

// themeHook makes code of declared actions, with no power that a program's code lacks.
func (c *Composer) themeHook(declared *themefile.Hook) hook.Func {
	count := 0
	act := func(h hook.Context) {
		count++
		fill := func(text string) string {
			return Expand(text, func(key string) (string, bool) { return c.hookValue(h, key, count) })
		}
		if declared.Style != "" {
			h.SetStyle(declared.Style)
		}
		if declared.OmitIndent {
			h.OmitIndent()
		}
		if declared.MarginNote != "" {
			h.MarginNote(fill(declared.MarginNote), declared.Font)
		}
		if declared.Layer != "" {
			hook.ShowLayer(h, declared.Layer)
		}
		if declared.Space != "" {
			h.Space(declared.Space)
		}
		if declared.Text != "" {
			h.Text(fill(declared.Text), declared.Font)
		}
	}
	return func(h hook.Context) {
		switch {
		case len(declared.In) > 0 && !slices.Contains(declared.In, h.Environment()):
		case declared.Next:
			h.Hooks().AddNext(hook.ParaBegin, act)
		default:
			act(h)
		}
	}
}

func (c *Composer) hookValue(h hook.Context, key string, count int) (string, bool) {
	file, line, _ := h.Position()
	switch key {
	case "para":
		return strconv.Itoa(h.Paragraph()), true
	case "count":
		return strconv.Itoa(count), true
	case "level":
		return strconv.Itoa(h.Level()), true
	case "env":
		return h.Environment(), true
	case "file":
		return file, true
	case "line":
		return strconv.Itoa(line), true
	}
	return c.lookUpWord(key)
}

// RunEnvHook runs the hook of an environment for a moment: before, begin, end or after.
func (c *Composer) RunEnvHook(env, moment string, pos diag.Pos) {
	if c.hooks.inUse {
		c.RunHook(hook.Name("env/"+env+"/"+moment), pos)
	}
}

// RunHook runs the code in a hook, for content at a position.
func (c *Composer) RunHook(name hook.Name, pos diag.Pos) {
	if !c.hooks.inUse {
		return
	}
	chunks, problems := c.hooks.table.Use(string(name))
	for _, p := range problems {
		m := diag.BadHook.Warningf(c.rulePos(string(name), p.Labels, pos), "%s", p.Text)
		if p.Fatal {
			m.Severity = diag.Error
		}
		c.Messages.Add(m)
	}
	for _, chunk := range chunks {
		if c.Trace.Hooks {
			c.Tracef(pos, "hook %s runs %s", name, chunk.Label)
		}
		for _, code := range chunk.Code {
			c.call(&hookContext{c: c, name: name, label: chunk.Label, pos: pos}, code)
		}
	}
}

// rulePos points at a theme's rule about labels, if there is one.
func (c *Composer) rulePos(name string, labels []string, otherwise diag.Pos) diag.Pos {
	for _, r := range slices.Backward(c.Theme.Rules) {
		applies := r.Name == name || r.Name == hookset.Every
		if applies && slices.Contains(labels, r.First) && slices.Contains(labels, r.Second) {
			return r.Pos
		}
	}
	return otherwise
}

// RunCode runs the function that setup-code or final-code names.
func (c *Composer) RunCode(name string, pos diag.Pos) {
	if name == "" {
		return
	}
	if code, ok := c.hooks.table.Named(name); ok {
		c.call(&hookContext{c: c, name: hook.Name("code of " + c.Env), label: name, pos: pos}, code)
	} else {
		c.Messages.Add(diag.BadHook.Warningf(pos, "%s names the code %q, which no Go program has defined", c.Env, name))
	}
}

func (c *Composer) call(h *hookContext, code hook.Func) {
	r := &c.hooks
	if r.broken {
		return
	}
	r.depth++
	code(h)
	// Text that opens an item or an environment runs on into its content. Any other stands alone.
	if p := c.v.para; p != nil && h.opened {
		p.awaitsText = strings.HasSuffix(string(h.name), "/begin")
		if !p.awaitsText {
			h.endOwnParagraph()
		}
	}
	r.depth--
}
