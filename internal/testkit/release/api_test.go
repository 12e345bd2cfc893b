package release_test

import (
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"reflect"
	"strings"
	"testing"
)

const (
	modulePath  = "github.com/mdtype/mdtype/"
	unreachable = "(internal)"
)

func TestGoAPI(t *testing.T) {
	list, err := goCommand("list", "-export", "-deps", "-f", "{{.ImportPath}}\t{{.Export}}", "./...")
	if err != nil {
		t.Fatal(err)
	}
	compiled := map[string]string{}
	for line := range strings.Lines(list) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), "\t")
		compiled[path] = file
	}
	packages := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(compiled[path])
	})
	var a api
	for path, file := range compiled {
		if file == "" || !strings.HasPrefix(path, modulePath) || isInternal(path) {
			continue
		}
		p, err := packages.Import(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range p.Scope().Names() {
			if token.IsExported(name) && p.Name() != "main" {
				a.object(strings.TrimPrefix(path, modulePath)+"."+name, p.Scope().Lookup(name))
			}
		}
	}
	a.hold(t, "api.txt")
}

func isInternal(path string) bool { return strings.Contains(path+"/", "/internal/") }

type api struct{ facts }

func (a *api) object(name string, o types.Object) {
	switch o := o.(type) {
	case *types.Const:
		a.add("%s const %s = %s", name, spell(o.Type()), o.Val().ExactString())
	case *types.Var:
		a.add("%s var %s", name, spell(o.Type()))
	case *types.Func:
		a.add("%s %s", name, spell(o.Type()))
	case *types.TypeName:
		a.namedType(name, types.Unalias(o.Type()))
	}
}

func (a *api) namedType(name string, t types.Type) {
	switch shape := t.Underlying().(type) {
	case *types.Struct:
		a.add("%s type struct", name)
		a.fields(name, shape)
	case *types.Interface:
		// A further method would break a program that implements it, as a test's stand-in does.
		a.add("%s type interface of %d methods", name, shape.NumMethods())
	default:
		a.add("%s type %s", name, spell(shape))
	}
	if types.Comparable(t) && spell(t.Underlying()) != unreachable {
		a.add("%s is comparable", name)
	}
	for prefix, receiver := range map[string]types.Type{"": t, "*": types.NewPointer(t)} {
		for method := range types.NewMethodSet(receiver).Methods() {
			if method.Obj().Exported() {
				a.add("%s method of %sT %s %s", name, prefix, method.Obj().Name(), spell(method.Type()))
			}
		}
	}
}

func (a *api) fields(name string, s *types.Struct) {
	for i := range s.NumFields() {
		field := s.Field(i)
		if !field.Exported() {
			continue
		}
		a.add("%s field %s %s", name, field.Name(), spell(field.Type()))
		if field.Embedded() {
			a.add("%s embeds %s", name, field.Name())
		}
		if tag, ok := reflect.StructTag(s.Tag(i)).Lookup("json"); ok {
			a.add("%s field %s is %q in JSON", name, field.Name(), tag)
		}
	}
}

// spell writes a type. One that names an internal package is beyond an outside program's reach, so
// nothing about it is held, and it may move or change.
func spell(t types.Type) string {
	reachable := true
	text := types.TypeString(withoutNames(t), func(p *types.Package) string {
		reachable = reachable && !isInternal(p.Path())
		return strings.TrimPrefix(p.Path(), modulePath)
	})
	if !reachable {
		return unreachable
	}
	return text
}

// withoutNames drops the names of a function's parameters and results, on which no caller depends.
func withoutNames(t types.Type) types.Type {
	s, ok := t.(*types.Signature)
	if !ok {
		return t
	}
	bare := func(list *types.Tuple) *types.Tuple {
		var vars []*types.Var
		for v := range list.Variables() {
			vars = append(vars, types.NewParam(token.NoPos, nil, "", withoutNames(v.Type())))
		}
		return types.NewTuple(vars...)
	}
	return types.NewSignatureType(nil, nil, nil, bare(s.Params()), bare(s.Results()), s.Variadic())
}
