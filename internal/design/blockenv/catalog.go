package blockenv

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// Catalog holds a theme's instances.
type Catalog struct {
	Sheet                             *style.Sheet
	Envs, Blocks, Paras, Lists, Items template.Instances
	// Levels holds the defaults for nesting levels 1, 2 and so on, as LaTeX's \@listi and its
	// kin do. A level inherits from the one before it, and level 0 is like level 1.
	Levels []template.Keys

	env   *template.Template[Env]
	block *template.Template[Block]
	para  *template.Template[Para]
	list  *template.Template[List]
	item  *template.Template[Item]
}

// NewCatalog returns a catalog with no instances.
func NewCatalog(sheet *style.Sheet) *Catalog {
	return &Catalog{
		Sheet: sheet,
		Envs:  template.Instances{}, Blocks: template.Instances{}, Paras: template.Instances{},
		Lists: template.Instances{}, Items: template.Instances{},
		env: template.New[Env]("blockenv"), block: template.New[Block]("block"), para: template.New[Para]("para"),
		list: template.New[List]("list"), item: template.New[Item]("item"),
	}
}

// ObjectType is a template with its instances.
type ObjectType struct {
	*template.Schema
	Instances template.Instances
}

// Types lists the object types. A key that two of them have goes to the first.
func (c *Catalog) Types() [5]ObjectType {
	return [...]ObjectType{
		{&c.env.Schema, c.Envs}, {&c.block.Schema, c.Blocks}, {&c.list.Schema, c.Lists},
		{&c.item.Schema, c.Items}, {&c.para.Schema, c.Paras},
	}
}

// SetAny checks a key of any object type and stores it as TYPE.KEY, which is also how to name one
// that two types have. Uses, levels and blockenv instances hold such mixed keys.
func (c *Catalog) SetAny(mixed template.Keys, name string, v template.Value) error {
	for _, t := range c.Types() {
		if bare := strings.TrimPrefix(name, t.Name+"."); t.Has(bare) {
			one := template.Keys{}
			err := t.Set(one, bare, v, c.Sheet)
			for proper := range one {
				mixed[t.Name+"."+proper] = v
			}
			return err
		}
	}
	var known []string
	for _, t := range c.Types() {
		known = append(known, t.Names()...)
	}
	return template.UnknownKey(v.Pos, name, "an environment", known)
}

// only picks one type's keys from mixed ones.
func only(s *template.Schema, mixed template.Keys) template.Keys {
	keys := template.Keys{}
	for name, v := range mixed {
		if bare, ok := strings.CutPrefix(name, s.Name+"."); ok {
			keys[bare] = v
		}
	}
	return keys
}

// Use is an environment with all its keys resolved.
type Use struct {
	Env   Env
	Block Block
	Para  *Para // nil to keep the enclosing one
	List  List
	Item  Item
	// Derived is the one of the five horizontal lengths that the other four give.
	Derived Horizontal

	ParaKeys, ItemKeys []template.Keys // for a paragraph or an item that has keys of its own
}

// Env resolves the blockenv instance alone, which says how the levels change.
func (c *Catalog) Env(name string, use template.Keys) (Env, error) {
	env, err := c.env.Build(c.Sheet, only(&c.env.Schema, use), only(&c.env.Schema, c.Envs.Keys(name)))
	if env.Name == "" {
		env.Name = name
	}
	return env, err
}

// Resolve resolves a use at a block level and an inner level, both as they are inside it.
// outerPara holds the keys of the paragraphs around it. Errors are diag.Messages.
func (c *Catalog) Resolve(name string, use template.Keys, level, innerLevel int, outerPara []template.Keys) (*Use, error) {
	preset, byLevel := c.Envs.Keys(name), template.Keys{}
	for _, keys := range c.Levels[:min(max(level, 1), len(c.Levels))] {
		maps.Copy(byLevel, keys)
	}
	layers := func(s *template.Schema, instance template.Keys) []template.Keys {
		return []template.Keys{only(s, use), only(s, preset), instance, only(s, byLevel)}
	}
	u := &Use{}
	var errs [5]error
	u.Env, errs[0] = c.Env(name, use)
	blockKeys := layers(&c.block.Schema, c.Blocks.KeysAt(u.Env.BlockInstance, level))
	u.Block, errs[1] = c.block.Build(c.Sheet, blockKeys...)

	inner, paraInstance := template.Keys{}, c.Paras.Keys(u.Env.ParaInstance)
	if u.Env.InnerType == "para" {
		maps.Copy(paraInstance, innerKeys(c.Paras, u.Env.InnerInstance, innerLevel))
	} else {
		inner = innerKeys(c.Lists, u.Env.InnerInstance, innerLevel)
	}
	u.ParaKeys = layers(&c.para.Schema, paraInstance)
	if u.Env.ParaInstance != "" || slices.ContainsFunc(u.ParaKeys, func(k template.Keys) bool { return len(k) > 0 }) {
		if u.Env.ParaInstance == "" {
			u.ParaKeys = append(u.ParaKeys, outerPara...)
		}
		u.Para, errs[2] = c.Para(u.ParaKeys...)
	}
	if u.Env.Recipe == ListRecipe {
		listKeys := layers(&c.list.Schema, inner)
		u.List, errs[3] = c.list.Build(c.Sheet, listKeys...)
		u.ItemKeys = layers(&c.item.Schema, c.Items.Keys(u.List.ItemInstance))
		u.Item, errs[4] = c.item.Build(c.Sheet, u.ItemKeys...)
		u.Derived = derived(blockKeys, listKeys, u.List.LabelWidth.Auto)
		u.applyShorthands()
	}
	return u, first(append(errs[:], c.checkNames(use), c.checkNames(preset), c.checkNames(byLevel)))
}

// innerKeys returns the inner instance for a level. Past the last one the instances cycle.
func innerKeys(all template.Instances, name string, level int) template.Keys {
	if n := all.Levels(name); n > 0 {
		return all.KeysAt(name, (max(level, 1)-1)%n+1)
	}
	return all.Keys(name)
}

func first(errs []error) error {
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}

// Para builds paragraph parameters from layers of keys.
func (c *Catalog) Para(layers ...template.Keys) (*Para, error) {
	para, err := c.para.Build(c.Sheet, layers...)
	return &para, err
}

// Item builds item parameters from layers of keys.
func (c *Catalog) Item(layers ...template.Keys) (Item, error) {
	return c.item.Build(c.Sheet, layers...)
}

// SetPara checks and stores a key of one paragraph.
func (c *Catalog) SetPara(keys template.Keys, name string, v template.Value) error {
	return c.para.Set(keys, strings.TrimPrefix(name, "para."), v, c.Sheet)
}

// SetItem checks and stores a key of one item.
func (c *Catalog) SetItem(keys template.Keys, name string, v template.Value) error {
	return c.item.Set(keys, name, v, c.Sheet)
}

// checkNames reports a key that names an instance that does not exist.
func (c *Catalog) checkNames(mixed template.Keys) error {
	for _, ref := range []struct {
		key, objectType string
		among           template.Instances
	}{
		{"blockenv.block-instance", "block", c.Blocks}, {"blockenv.para-instance", "para", c.Paras},
		{"blockenv.inner-instance", "list", c.Lists}, {"list.item-instance", "item", c.Items},
		{"block.heading-para", "para", c.Paras},
	} {
		v := mixed[ref.key]
		innerPara := ref.objectType == "list" && c.Paras.Has(v.Text)
		if v.Text != "" && !ref.among.Has(v.Text) && !innerPara {
			return ref.among.Unknown(ref.objectType, v)
		}
	}
	return nil
}

// Check reports what is wrong between the instances: names that lead nowhere, and cycles.
func (c *Catalog) Check() []diag.Message {
	var messages []diag.Message
	for _, t := range c.Types() {
		messages = append(messages, t.Instances.Check(t.Name)...)
	}
	report := func(err error) {
		if m, ok := errors.AsType[diag.Message](err); ok {
			messages = append(messages, m)
		}
	}
	for _, t := range c.Types() {
		for _, name := range t.Instances.Names() {
			keys := t.Instances.Keys(name)
			if t.Name == c.env.Name {
				report(c.checkNames(keys))
				for _, inner := range c.Types() {
					report(inner.CheckCycles(only(inner.Schema, keys)))
				}
				continue
			}
			report(t.CheckCycles(keys))
			report(c.checkNames(template.Keys{
				"list.item-instance": keys["item-instance"],
				"block.heading-para": keys["heading-para"],
			}))
		}
	}
	return messages
}

// Instance returns the name of the block instance that a use takes, for tracing.
func (u *Use) Instance(level int) string { return u.Env.BlockInstance + "-" + strconv.Itoa(level) }
