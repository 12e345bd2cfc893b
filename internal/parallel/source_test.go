package parallel_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"
)

// startsBareGoroutine goes by syntax alone. It tells Group.Go from sync.WaitGroup.Go by the result
// of the job, which must therefore be a function literal.
func startsBareGoroutine(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.GoStmt:
		return true
	case *ast.ImportSpec:
		return strings.HasSuffix(node.Path.Value, `/errgroup"`)
	case *ast.CallExpr:
		callee, ok := node.Fun.(*ast.SelectorExpr)
		if !ok || len(node.Args) == 0 {
			return false
		}
		if owner, ok := callee.X.(*ast.Ident); ok && owner.Name == "parallel" {
			return false
		}
		job, isLiteral := node.Args[0].(*ast.FuncLit)
		returnsError := isLiteral && job.Type.Results != nil
		return callee.Sel.Name == "AfterFunc" || callee.Sel.Name == "Go" && !returnsError
	}
	return false
}

func bareGoroutines(t *testing.T, name, source string) (places []token.Position) {
	t.Helper()
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, name, source, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	if file.Name.Name == "main" || strings.HasPrefix(name, "cmd/") { // A command has no host.
		return nil
	}
	for node := range ast.Preorder(file) {
		if startsBareGoroutine(node) {
			places = append(places, positions.Position(node.Pos()))
		}
	}
	return places
}

func TestTheLibraryStartsNoOtherGoroutine(t *testing.T) {
	const sample = `package p; import "golang.org/x/sync/errgroup"
		func f() { go f(); wg.Go(f); wg.Go(func() {}); time.AfterFunc(1, f); parallel.Go(g) }`
	if found := bareGoroutines(t, "sample.go", sample); len(found) != 5 {
		t.Fatalf("the search finds %v in its sample", found)
	}
	module := os.DirFS("../..")
	err := fs.WalkDir(module, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && (name == "internal/parallel" || name == ".git" || name == "node_modules"):
			return fs.SkipDir
		case entry.IsDir() && entry.Name() == "testdata":
			return fs.SkipDir
		case path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		source, err := fs.ReadFile(module, name)
		if err != nil {
			return err
		}
		for _, place := range bareGoroutines(t, name, string(source)) {
			t.Errorf("%v: a panic on this goroutine would end the host program; use package parallel", place)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
