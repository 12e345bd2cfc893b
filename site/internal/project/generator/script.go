package generator

import (
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// scriptSuffixes are those of the modules that a configuration may import.
const scriptSuffixes dialect.Words = ".ts .mts .js .mjs .cjs .cts .json"

// Script reads a configuration that is written in JavaScript or TypeScript, with what it imports.
// If the file cannot be read, that is reported and the script is empty.
func (f *Finder) Script(name string) *data.Script {
	file, err := f.Files.Text(name)
	if err != nil {
		f.Fail(name, err)
		file = &diag.File{Name: name, Path: name}
	}
	return data.ReadScript(file, 0, len(file.Text), f.imported)
}

// imported finds a module as bundlers do: its suffix may be left out, or be that of the compiled file.
func (f *Finder) imported(from *diag.File, name string) *diag.File {
	name = path.Join(path.Dir(from.Path), name)
	var names []string
	if suffix := path.Ext(name); scriptSuffixes.Has(suffix) {
		names, name = []string{name}, strings.TrimSuffix(name, suffix)
	}
	for _, stem := range [...]string{name, name + "/index"} {
		for suffix := range scriptSuffixes.All() {
			names = append(names, stem+suffix)
		}
	}
	if name = f.FirstFile(".", names...); name == "" {
		return nil
	}
	file, _ := f.Files.Text(name) // what cannot be read is unknown
	return file
}

// ComputedOrder returns the warning for a navigation that only running the configuration would give.
func ComputedOrder(at diag.Pos) diag.Message {
	return diag.UnreadConfig.Warningf(at, "the sidebar is computed by a program, so the pages are in the order of their folders").
		WithHint("to choose the order, list the pages under chapters in mdtype.yaml")
}

// Literals notes the first value that is needed from a script, and that is not known.
type Literals struct{ Computed *data.Node }

// Known reports whether a value is there, and is known.
func (l *Literals) Known(v *data.Node) bool {
	if v != nil && v.Kind == data.Null && l.Computed == nil {
		l.Computed = v
	}
	return v != nil && v.Kind != data.Null
}

// Lookup is Get, but it also stops at what is computed: a value on the way, or a spread that may
// hold the key.
func Lookup(n *data.Node, keys ...string) *data.Node {
	for _, key := range keys {
		if n == nil || n.Kind == data.Null {
			break
		}
		if found := n.Get(key); found != nil {
			n = found
		} else {
			n = n.Get("")
		}
	}
	return n
}

// NoSuchPage returns the warning for a line of a sidebar that leads nowhere.
func NoSuchPage(at diag.Pos, address string) diag.Message {
	return diag.MissingPage.Warningf(at, "the sidebar names %q, but there is no such page", address).
		WithHint("if a script generates the page, run that first")
}
