package themefile

import (
	"strings"

	"github.com/mdtype/mdtype/internal/design/hookset"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/data"
)

// Hook is a theme's code in a hook: a few declared actions.
type Hook struct {
	Pos diag.Pos
	In  []string // the environments that it is limited to; empty for all

	Name       HookName `key:"hook"`
	Label      string   `key:"label" default:"theme"`
	Text       string   `key:"text"`
	MarginNote string   `key:"margin-note"`
	Font       string   `key:"font"` // of Text and MarginNote
	Layer      string   `key:"layer"`
	Space      string   `key:"space"`
	OmitIndent bool     `key:"omit-indent"`
	Style      string   `key:"style"`
	Next       bool     `key:"next"` // the actions wait for the start of the next paragraph
	Remove     bool     `key:"remove"`
}

// Rule relates two labels of a hook.
type Rule struct {
	Pos                 diag.Pos
	Name, First, Second string
	Relation            hookset.Relation
}

// HookName is the name of a hook that the engine has, or "*" in a rule for all of them.
type HookName string

// Parse implements template.Parser.
func (n *HookName) Parse(text string) error {
	*n = HookName(text)
	if text == "" || text == hookset.Every || hookset.Valid(text) {
		return nil
	}
	known := []string{"para/before", "para/begin", "para/end", "para/after", "item/begin", "item/end"}
	if parts := strings.Split(text, "/"); len(parts) == 3 {
		for _, moment := range []string{"before", "begin", "end", "after"} {
			known = append(known, "env/"+parts[1]+"/"+moment)
		}
	}
	return diag.BadHook.Errorf(diag.Pos{}, "there is no hook %q; the nearest is %q", text, diag.Nearest(text, known))
}

func (b *builder) readHooks(list *data.Node) {
	if list.Kind != data.List && list.Kind != data.Null {
		b.fail(diag.BadHook.Errorf(list.Pos, "hooks must be a list"))
	}
	for _, entry := range list.Items {
		b.readHook(entry)
	}
}

func (b *builder) readHook(entry *data.Node) {
	schema, keys := template.New[Hook]("a hook"), template.Keys{}
	var in []string
	var rules []Rule
	for _, f := range b.fields(entry, "a hook") {
		switch relation := hookset.Relation(f.Key); relation {
		case "in":
			in = scalars(f.Value)
		case hookset.Before, hookset.After, hookset.Voids,
			hookset.IncompatibleWarning, hookset.IncompatibleError, hookset.Unrelated:
			for _, other := range scalars(f.Value) {
				rules = append(rules, Rule{Pos: f.Pos, Relation: relation, Second: other})
			}
		default:
			if !schema.Has(f.Key) {
				b.fail(template.UnknownKey(f.Pos, f.Key, schema.Name, append(schema.Names(), "in", "before", "after", "voids")))
			} else if v, ok := b.value(f); ok {
				keys[f.Key] = v
			}
		}
	}
	h, ok := b.buildHook(schema, keys)
	if !ok {
		return
	}
	h.Pos, h.In = entry.Pos, in
	for _, r := range rules {
		r.Name, r.First = string(h.Name), h.Label
		b.addRule(r)
	}
	switch {
	case h.Name == "":
		b.fail(diag.BadHook.Errorf(entry.Pos, "a hook needs its name, as in \"hook: para/begin\""))
	case h.Name != hookset.Every:
		b.theme.Hooks = append(b.theme.Hooks, h)
	}
}

// addRule adds a rule. A later theme may reverse an earlier one's, but within one file that is a cycle.
func (b *builder) addRule(r Rule) {
	if r.Relation == hookset.After {
		r.First, r.Relation, r.Second = r.Second, hookset.Before, r.First
	}
	b.theme.Rules = append(b.theme.Rules, r)
	for _, other := range b.theme.Rules {
		opposite := Rule{other.Pos, r.Name, r.Second, r.First, hookset.Before}
		if r.Relation == hookset.Before && other == opposite && other.Pos.File == r.Pos.File {
			b.fail(diag.BadHook.Errorf(r.Pos, "hook %s: its rules form a cycle: %s before %s before %[2]s",
				r.Name, r.First, r.Second))
		}
	}
}

// buildHook checks the values now, since the engine reads them only when the hook runs.
func (b *builder) buildHook(schema *template.Template[Hook], keys template.Keys) (Hook, bool) {
	before := len(b.messages)
	for _, name := range schema.Names() {
		v, set := keys[name]
		if !set {
			continue
		}
		b.fail(schema.Set(keys, name, v, b.sheet))
		var err error
		switch name {
		case "font", "style":
			_, err = b.sheet.Parse(v.Text)
		case "space":
			_, err = unit.ParseSkip(v.Text)
		}
		if err != nil {
			b.fail(diag.BadHook.Errorf(v.Pos, "%s: %v", name, err))
		}
	}
	if len(b.messages) > before {
		return Hook{}, false
	}
	h, err := schema.Build(b.sheet, keys)
	b.fail(err)
	return h, err == nil
}

func scalars(n *data.Node) []string {
	if n.Kind == data.Scalar {
		return []string{n.Text}
	}
	var texts []string
	for _, item := range n.Items {
		texts = append(texts, item.Text)
	}
	return texts
}
