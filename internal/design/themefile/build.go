package themefile

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/data"
)

// formatVersion is the version of the theme format that this code reads.
const formatVersion = "1"

// headingNames are the keys of the section headings: those of the levels, then those of pages.
const headingNames = "part h1 h2 h3 h4 h5 h6 page subpage"

var sections = []string{
	"colours", "colors", "styles", "cuts", "levels", "maxblocklevels",
	"blockenv", "block", "para", "list", "item", "theorems", "hooks",
	"body", "headings", "title-block", "contents", "page", "code", "tables", "figures", "footnotes", "equations",
	"diagrams", "layers",
	"index-page",
}

// IsSection reports whether a top-level key belongs to the design, and not to the settings.
func IsSection(key string) bool { return slices.Contains(sections, key) }

type builder struct {
	theme    *Theme
	sheet    *style.Sheet
	headings template.Instances
	heading  *template.Template[Heading]
	parts    []part
	messages []diag.Message
}

// part is a section that holds the keys of one struct.
type part struct {
	*template.Schema
	keys  template.Keys
	build func() error
}

func newPart[T any](b *builder, name string, target *T) part {
	t, keys := template.New[T](name), template.Keys{}
	return part{&t.Schema, keys, func() (err error) {
		*target, err = t.Build(b.sheet, keys)
		return err
	}}
}

func newBuilder(name string) *builder {
	sheet := &style.Sheet{Colors: map[string]draw.Color{}, Styles: map[string]string{}}
	t := &Theme{Name: name, Catalog: blockenv.NewCatalog(sheet), Styles: map[string]*style.Change{}}
	b := &builder{theme: t, sheet: sheet, headings: template.Instances{}, heading: template.New[Heading]("a heading")}
	b.parts = []part{
		newPart(b, "body", &t.Body), newPart(b, "title-block", &t.TitleBlock), newPart(b, "contents", &t.Contents),
		newPart(b, "page", &t.Page), newPart(b, "code", &t.Code), newPart(b, "tables", &t.Tables),
		newPart(b, "figures", &t.Figures), newPart(b, "footnotes", &t.Footnotes), newPart(b, "equations", &t.Equations),
		newPart(b, "diagrams", &t.Diagrams),
		newPart(b, "index-page", &t.Index),
	}
	return b
}

// Build makes a theme from layers of which each extends the one before it.
// It returns nil if any message is an error.
func Build(name string, layers []*data.Node) (*Theme, []diag.Message) {
	b := newBuilder(name)
	// Colours and styles come first, so that a later layer restyles what an earlier one declared.
	if b.readSheet(layers); len(b.messages) == 0 {
		for _, layer := range layers {
			b.readLayer(layer)
		}
	}
	if len(b.messages) == 0 {
		b.finish()
	}
	if len(b.messages) > 0 {
		return nil, b.messages
	}
	return b.theme, nil
}

func (b *builder) fail(err error) {
	if m, ok := errors.AsType[diag.Message](err); ok && !slices.Contains(b.messages, m) {
		b.messages = append(b.messages, m)
	}
}

func (b *builder) fields(n *data.Node, what string) []data.Field {
	if n == nil {
		return nil
	}
	if n.Kind != data.Map && n.Kind != data.Null {
		b.fail(diag.BadTheme.Errorf(n.Pos, "%s must be a map of keys and values", what))
	}
	return n.Fields
}

func (b *builder) value(f data.Field) (template.Value, bool) {
	if f.Value.Kind == data.List || f.Value.Kind == data.Map {
		b.fail(diag.BadTheme.Errorf(f.Pos, "%s takes one value", f.Key).
			WithHint("put quotes around a value that starts with { or ["))
		return template.Value{}, false
	}
	return template.Value{Text: f.Value.Text, Pos: f.Pos}, true
}

// readKeys passes each key of a map to set.
func (b *builder) readKeys(n *data.Node, what string, set func(name string, v template.Value) error) {
	for _, f := range b.fields(n, what) {
		if v, ok := b.value(f); ok {
			b.fail(set(f.Key, v))
		}
	}
}

func (b *builder) readSheet(layers []*data.Node) {
	styles := map[string]diag.Pos{}
	colours := palette{sheet: b.sheet, derived: map[string]string{}}
	for _, layer := range layers {
		colours.readAccent(layer)
		for _, section := range []string{"colours", "colors"} {
			b.readKeys(layer.Get(section), section, colours.define)
		}
		b.readKeys(layer.Get("styles"), "styles", func(name string, v template.Value) error {
			b.sheet.Styles[name], styles[name] = v.Text, v.Pos
			return nil
		})
	}
	colours.settle()
	for _, name := range slices.Sorted(maps.Keys(styles)) {
		change, err := b.sheet.Parse(b.sheet.Styles[name])
		if err != nil {
			b.fail(diag.BadTheme.Errorf(styles[name], "%s: %v", name, err))
			return
		}
		b.theme.Styles[name] = &change
	}
}

func (b *builder) readLayer(layer *data.Node) {
	own := &data.Node{Kind: data.Map}
	for _, f := range b.fields(layer, "a theme") {
		switch {
		case IsSection(f.Key):
			b.readSection(f)
		case f.Key == "extends":
		case f.Key == "description":
			b.theme.Description = f.Value.Text
		case f.Key == "version":
			if f.Value.Text != formatVersion {
				b.fail(diag.BadTheme.Errorf(f.Pos, "this mdtype reads themes of version %s, not %q", formatVersion, f.Value.Text))
			}
		case slices.Contains(settings.Keys(), f.Key):
			own.Fields = append(own.Fields, f)
		default:
			known := slices.Concat(sections, settings.Keys(), []string{"extends", "description"})
			b.fail(template.UnknownKey(f.Pos, f.Key, "a theme", known))
		}
	}
	b.theme.Settings = append(b.theme.Settings, own)
}

func (b *builder) readSection(f data.Field) {
	c := b.theme.Catalog
	for _, t := range c.Types() {
		if f.Key == "blockenv" && t.Name == f.Key {
			b.readInstances(f, t.Instances, c.SetAny)
		} else if t.Name == f.Key {
			b.readInstances(f, t.Instances, b.setter(t.Schema))
		}
	}
	for _, p := range b.parts {
		if p.Name == f.Key {
			b.readKeys(f.Value, f.Key, func(name string, v template.Value) error { return p.Set(p.keys, name, v, b.sheet) })
		}
	}
	switch f.Key {
	case "headings":
		b.readInstances(f, b.headings, b.setter(&b.heading.Schema))
	case "theorems":
		b.readTheorems(f.Value)
	case "levels":
		b.readLevels(f.Value)
	case "hooks":
		b.readHooks(f.Value)
	case "page":
		if f.Value.Get("even-header") != nil || f.Value.Get("site-header") != nil {
			b.theme.PagePos = f.Pos
		}
	case "layers":
		b.readLayers(f.Value)
	case "cuts":
		b.readCuts(f.Value)
	case "maxblocklevels":
		var err error
		if b.theme.MaxBlockLevels, err = strconv.Atoi(f.Value.Text); err != nil {
			b.fail(diag.BadTheme.Errorf(f.Pos, "maxblocklevels: %q is not a whole number", f.Value.Text))
		}
	}
}

type setter func(keys template.Keys, name string, v template.Value) error

func (b *builder) setter(s *template.Schema) setter {
	return func(keys template.Keys, name string, v template.Value) error { return s.Set(keys, name, v, b.sheet) }
}

func like(n *data.Node) template.Value {
	if n = n.Get("like"); n == nil {
		return template.Value{}
	}
	return template.Value{Text: n.Text, Pos: n.Pos}
}

func (b *builder) readInstances(section data.Field, all template.Instances, set setter) {
	for _, f := range b.fields(section.Value, section.Key) {
		instance := all.Declare(f.Key, f.Pos, like(f.Value))
		b.readKeys(f.Value, f.Key, func(name string, v template.Value) error {
			if name == "like" {
				return nil
			}
			return set(instance.Keys, name, v)
		})
	}
}

// readTheorems reads a short way to declare blockenv instances that are like theorem-like.
func (b *builder) readTheorems(section *data.Node) {
	c := b.theme.Catalog
	spelt := map[string]string{"title": "heading", "counter": "number-counter", "within": "number-within"}
	for _, f := range b.fields(section, "theorems") {
		base, fresh := like(f.Value), c.Envs[f.Key] == nil
		if base.Text == "" && fresh {
			base = template.Value{Text: "theorem-like", Pos: f.Pos}
		}
		keys := c.Envs.Declare(f.Key, f.Pos, base).Keys
		if base.Text != "" {
			b.fail(c.SetAny(keys, "number-counter", template.Value{Text: f.Key, Pos: f.Pos}))
			b.fail(c.SetAny(keys, "heading", template.Value{Text: f.Key, Pos: f.Pos}))
		}
		b.readKeys(f.Value, f.Key, func(name string, v template.Value) error {
			if name == "like" {
				return nil
			}
			if name == "counter" && v.Text == "none" {
				v.Text = ""
			}
			if proper, ok := spelt[name]; ok {
				name = proper
			}
			return c.SetAny(keys, name, v)
		})
	}
}

func (b *builder) readLevels(list *data.Node) {
	if list.Kind != data.List {
		b.fail(diag.BadTheme.Errorf(list.Pos, "levels must be a list, with one map of keys for each level"))
	}
	c := b.theme.Catalog
	for i, level := range list.Items {
		if i == len(c.Levels) {
			c.Levels = append(c.Levels, template.Keys{})
		}
		b.readKeys(level, "a level", func(name string, v template.Value) error { return c.SetAny(c.Levels[i], name, v) })
	}
}

func (b *builder) readCuts(section *data.Node) {
	for _, family := range b.fields(section, "cuts") {
		b.readKeys(family.Value, family.Key, func(size string, v template.Value) error {
			cut := Cut{Family: family.Key, Name: v.Text, SmallCaps: size == "smallcaps"}
			from, err := unit.ParseLength(size)
			if err != nil && !cut.SmallCaps {
				return diag.BadTheme.Errorf(v.Pos, "%q is neither a size nor smallcaps", size)
			}
			cut.From = from.Pt
			b.theme.Cuts = append(b.theme.Cuts, cut)
			return nil
		})
	}
}

func (b *builder) finish() {
	t := b.theme
	for _, m := range append(t.Catalog.Check(), b.headings.Check("heading")...) {
		b.fail(m)
	}
	checkPara := func(keys template.Keys) {
		for _, name := range []string{"para-instance", "page-logo-para", "caption-para"} {
			if v, set := keys[name]; set && !t.Catalog.Paras.Has(v.Text) {
				b.fail(t.Catalog.Paras.Unknown("para", v))
			}
		}
	}
	for _, p := range b.parts {
		b.fail(p.build())
		checkPara(p.keys)
	}
	names := strings.Fields(headingNames)
	var designs []*Heading
	for level := range t.Headings {
		designs = append(designs, &t.Headings[level])
	}
	designs = append(designs, &t.PageHeading, &t.SubpageHeading)
	for i, name := range names {
		var err error
		*designs[i], err = b.heading.Build(b.sheet, b.headings.Keys(name))
		b.fail(err)
		checkPara(b.headings.Keys(name))
	}
	for _, name := range b.headings.Names() {
		if !slices.Contains(names, name) {
			b.fail(template.UnknownKey(b.headings[name].Pos, name, "headings", names))
		}
	}
}
