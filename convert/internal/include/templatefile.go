package include

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/values"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// includeTemplate follows Jinja's {% include "file" %}, and Liquid's {% include file key=value %}.
func (e *Expander) includeTemplate(s statement) bool {
	scope := e.scope()
	name, parameters := s.arguments, ""
	if e.isLiquid() {
		name, parameters = e.liquidFile(s.arguments)
	} else {
		for _, option := range [...]string{"without context", "with context", "ignore missing"} {
			name = strings.TrimSpace(strings.TrimSuffix(name, option))
		}
		name = cmp.Or(scope.Evaluate(name).String(), name)
	}
	paths := []string{path.Join(cmp.Or(e.options.TemplateDir, e.options.ContentDir, e.options.ProjectDir), name)}
	if s.name == "include_relative" {
		paths[0] = Beside(s.file, name)
	}
	if _, err := e.read(paths); errors.Is(err, fs.ErrNotExist) && strings.Contains(s.arguments, "ignore missing") {
		return true
	}
	return e.Include(s.pos(), name, paths, "", func(f *diag.File) {
		outer := scope.Set("include", e.parameters(parameters))
		e.expandLines([]part{e.body(f)})
		scope.Set("include", outer)
	})
}

// liquidFile parts the file's name, which may be {{ a.value }}, from the parameters after it.
func (e *Expander) liquidFile(arguments string) (name, parameters string) {
	if inside, isValue := strings.CutPrefix(arguments, "{{"); isValue {
		name, parameters, _ = strings.Cut(inside, "}}")
		return cmp.Or(e.scope().Evaluate(name).String(), name), parameters
	}
	end := strings.IndexAny(arguments+" ", whiteSpace)
	return strings.Trim(arguments[:end], `"'`), arguments[end:]
}

// parameters reads key="text" and key=name.
func (e *Expander) parameters(text string) *data.Node {
	all := &data.Node{Kind: data.Map}
	for _, a := range attr.Arguments([]byte(text), 0) {
		value := values.Scalar(a.Value)
		isQuoted := strings.IndexAny(text[min(len(text), a.Offset+len(a.Name+"=")):], `"'`) == 0
		if !isQuoted {
			value = cmp.Or(e.scope().Evaluate(a.Value), values.Scalar("{{ "+a.Value+" }}"))
		}
		all.Fields = append(all.Fields, data.Field{Key: a.Name, Value: value})
	}
	return all
}
