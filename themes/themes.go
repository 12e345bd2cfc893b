// Package themes holds the built-in themes, and loads them and users' themes alike.
// Programs choose a theme through package site.
package themes

import (
	"embed"
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

//go:embed *.yaml
var files embed.FS

const (
	// base declares the environments, and every theme starts from it.
	base = "base"
	// standard is what a theme extends unless it says otherwise.
	standard = "manual"
	// maxChain is far more than any design needs, and ends a chain that links make endless.
	maxChain = 32
)

// Names lists the built-in themes, the default first.
func Names() []string { return []string{standard, "article", "book", "report"} }

// Source returns the YAML of a built-in theme, or of "base", which they all extend.
func Source(name string) ([]byte, bool) {
	text, err := files.ReadFile(name + ".yaml")
	return text, err == nil
}

// Load loads a theme with those that it extends, and lays extra layers on top. name is a built-in
// theme, or a file for read to open; from is then the theme that names it, if one does.
// The theme is nil if any message is an error.
func Load(name string, at diag.Pos, read Reader, extra ...*data.Node) (*themefile.Theme, []diag.Message) {
	return LoadOver(nil, name, at, read, extra...)
}

// Reader opens a theme's file.
type Reader func(name string, from *diag.File) (*diag.File, error)

// LoadOver is Load with a layer, which may be nil, that overrides the built-in themes and yields to
// the user's.
func LoadOver(under *data.Node, name string, at diag.Pos, read Reader, extra ...*data.Node) (*themefile.Theme, []diag.Message) {
	if name == "" {
		name = standard
	}
	var (
		layers []*data.Node
		chain  []string
		from   *diag.File
	)
	for next := name; ; {
		file, err := open(next, at, from, read)
		var layer *data.Node
		if err == nil {
			layer, err = data.YAML(file, 0, len(file.Text))
		}
		if err != nil {
			return nil, []diag.Message{message(at, next, err)}
		}
		if start := slices.Index(chain, file.Name); start >= 0 || len(chain) == maxChain {
			return nil, []diag.Message{diag.BadTheme.Errorf(at, "extends forms a cycle: %s", template.Cycle(chain[max(start, 0):]))}
		}
		if _, builtIn := Source(next); !builtIn {
			layer = layer.Composed() // as the names in a document are
		} else if under != nil {
			layers = append(layers, under)
			under = nil
		}
		chain = append(chain, file.Name)
		layers = append(layers, layer)
		from = file
		if next == base {
			break
		}
		next = standard
		if extends := layer.Get("extends"); extends != nil {
			next, at = extends.Text, extends.Pos
		}
	}
	slices.Reverse(layers)
	for _, layer := range extra {
		if layer != nil {
			layers = append(layers, layer.Composed())
		}
	}
	return themefile.Build(name, layers)
}

func open(name string, at diag.Pos, from *diag.File, read Reader) (*diag.File, error) {
	if text, ok := Source(name); ok {
		return &diag.File{Name: "built-in theme " + name, Text: text}, nil
	}
	if read == nil || path.Ext(name) == "" && !strings.ContainsAny(name, `/\`) {
		return nil, diag.BadTheme.Errorf(at, "there is no theme %q; the nearest is %q", name, diag.Nearest(name, Names())).
			WithHint("the built-in themes are %s; a file's name ends in .yaml", strings.Join(Names(), ", "))
	}
	return read(name, from)
}

func message(at diag.Pos, name string, err error) diag.Message {
	if m, ok := errors.AsType[diag.Message](err); ok {
		return m
	}
	return diag.BadTheme.Errorf(at, "theme %q: %v", name, err)
}
