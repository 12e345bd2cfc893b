package component

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// openOwn prints a component of the site's own that has no content and only returns markup, and
// reports whether the tag is one.
func (r *Reader) openOwn(tag syntax.Tag) bool {
	if tag.Kind != dialect.JSX || !tag.Empty {
		return false
	}
	markup, ok := r.function(tag).Call(tag.Attrs, r.Profile)
	if !ok || !r.Includes.Afford(r.In.Pos(tag.Start), len(markup)) {
		return false
	}
	r.Shape.Markdown(markup, tag.Start)
	return true
}

// function returns the definition of a component. Where there is none, it is one whose call fails.
func (r *Reader) function(tag syntax.Tag) syntax.Function {
	if known, ok := r.module.functions[tag.Name]; ok {
		return known
	}
	name, _, _ := strings.Cut(tag.Name, ".")
	binding, _ := r.binding(name)
	module, wanted := binding.Definition, tag.Name
	if binding.Imported {
		module, wanted = r.script(binding.Value, tag.Start), binding.Export+tag.Name[len(name):]
	}
	function, ok := syntax.FindFunction(module, wanted)
	if !ok {
		function = syntax.Function{}
	}
	if r.module.functions == nil {
		r.module.functions = map[string]syntax.Function{}
	}
	r.module.functions[tag.Name] = function
	return function
}

// script returns the text of an imported module, or nil if it is not among the site's files.
func (r *Reader) script(name string, offset int) []byte {
	const endings dialect.Words = ".tsx .jsx .js /index.tsx /index.jsx /index.js"
	file := r.importedPath(name, r.In.Pos(offset))
	var paths []string
	for ending := range endings.All() {
		if strings.HasSuffix(file, ending) {
			return r.Includes.Peek([]string{file})
		}
		paths = append(paths, file+ending)
	}
	return r.Includes.Peek(paths)
}
