package data

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/diag"
)

func spellPython(n *Node) string {
	var parts []string
	for _, item := range n.Items {
		parts = append(parts, spellPython(item))
	}
	for _, f := range n.Fields {
		parts = append(parts, f.Key+":"+spellPython(f.Value))
	}
	return [...]string{"?", n.Text, "[" + strings.Join(parts, " ") + "]", "{" + strings.Join(parts, " ") + "}"}[n.Kind]
}

func TestPython(t *testing.T) {
	for source, want := range map[string]string{
		`a = u'one' "two" # three`:                        "{a:onetwo}",
		"a: list[str] = [\n 'x', # y\n f(1, 2), (3,)]":    "{a:[x ? [3]]}",
		"a = b = True\nc = None":                          "{a:true c:?}",
		"a = {'k': ('u', None), **more}":                  "{a:{? k:[u ?]}}",
		"a = 'x'\nb = f'{a}{{y}}' + a\nc = f'{a.b()}'":    "{a:x b:x{y}x c:?}",
		"a = ['x']\na.append('y')\na += ['z'] + more()":   "{a:[x y]}",
		"a = ['x']\na.extend(['y', 'z'])":                 "{a:[x y z]}",
		`a = r'\n' '\n'[0]`:                               "{a:?}",
		`a = r'\R' '\\'`:                                  `{a:\R\}`,
		"'''\na = 1\n'''\nif x:\n    b = 2\nc = 3":        "{c:3}",
		"a = []\nif x:\n    a.append('y')\n    a = ['z']": "{a:[y]}",
		"a = 'x' if y else 'z'":                           "{a:?}",
	} {
		if got := spellPython(Python(&diag.File{Text: []byte(source)})); got != want {
			t.Errorf("%q gives %s, want %s", source, got, want)
		}
	}
}

func TestPythonEndsOnAnyText(t *testing.T) {
	pieces := strings.Split("a|b| = |+|+=|[|]|(|)|{|}|:|,|'|\"\"\"|f'|\\|\n|#| |.append", "|")
	random := rand.New(rand.NewPCG(1, 2))
	sources := []string{"a = 'xx'\n" + strings.Repeat("a = a + a\n", 100), "a = " + strings.Repeat("[", 10_000)}
	for range 5000 {
		var source strings.Builder
		for range random.IntN(20) {
			source.WriteString(pieces[random.IntN(len(pieces))])
		}
		sources = append(sources, "a = "+source.String())
	}
	for _, source := range sources {
		if Python(&diag.File{Text: []byte(source)}).Get("a") == nil {
			t.Errorf("%q assigns nothing", source)
		}
	}
}
