package data

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/diag"
)

func parse(format, text string) (*Node, error) {
	f := &diag.File{Name: "f", Text: []byte(text)}
	switch format {
	case "toml":
		return TOML(f, 0, len(text))
	case "json":
		return JSON(f, 0, len(text))
	case "js":
		return ReadScript(f, 0, len(text), importItself).Export(), nil
	case "config":
		return ReadScript(f, 0, len(text), nil).Object("baseUrl"), nil
	}
	return YAML(f, 0, len(text))
}

func show(n *Node) string {
	if n == nil {
		return "nil"
	}
	var parts []string
	for _, item := range n.Items {
		parts = append(parts, show(item))
	}
	for _, f := range n.Fields {
		parts = append(parts, f.Key+":"+show(f.Value))
	}
	switch n.Kind {
	case Scalar:
		return strings.Trim(strconv.Quote(n.Text), `"`)
	case List:
		return "[" + strings.Join(parts, " ") + "]"
	case Map:
		return "{" + strings.Join(parts, " ") + "}"
	}
	return "~"
}

func TestValues(t *testing.T) {
	for _, c := range []struct{ format, text, want string }{
		{"yaml", "", "~"},
		{"yaml", "# only a comment\n", "~"},
		{"yaml", "---\na: 1\n...\n", "{a:1}"},
		{"yaml", "%YAML 1.2\n---\na: 1\n", "{a:1}"},
		{"yaml", "a: 1.10\nb: 0x1F\nc: 007\nd: No\ne: .inf\nf: 1_000\ng: 2024-01-02", "{a:1.10 b:0x1F c:007 d:No e:.inf f:1_000 g:2024-01-02}"},
		{"yaml", "a:\nb: ~\nc: null\nd: 'null'\nnull: 1", "{a:~ b:~ c:~ d:null null:1}"},
		{"yaml", "a: |\n  x\n  y\nb: >-\n  x\n  y\nc: \"t\\tu\"\nd: 'it''s'", `{a:x\ny\n b:x y c:t\tu d:it's}`},
		{"yaml", "a: one\n  two\nb: x # why", "{a:one two b:x}"},
		{"yaml", "a:\n- x\n-\n- {b: [1, 2], c}", "{a:[x ~ {b:[1 2] c:~}]}"},
		{"yaml", "a: 1\na: 2", "{a:1 a:2}"},
		{"yaml", "? a\n: 1", "{a:1}"},
		{"yaml", "a:\tb\nc: d\t\n", "{a:b c:d}"},
		{"yaml", "a: !ENV [HOME, OTHER, fallback]\nb: !ENV HOME\nc: !ENV [HOME]\nd: 1", "{a:fallback b:~ c:~ d:1}"},
		{"yaml", "a: !ENV\n  - HOME\n  - fallback\nb: 1", "{a:fallback b:1}"},
		{"yaml", "e:\n  i: !!python/name:m.twemoji\n  g: !!python/name:m.to_svg ''\nf: 1", "{e:{i:~ g:} f:1}"},
		{"yaml", "s: !!python/object/apply:m.slug\n  kwds: {case: lower}\nt: !relative\nu: !relative $config_dir", "{s:{kwds:{case:lower}} t:~ u:$config_dir}"},
		{"yaml", "- a: !!python/name:x\n- b", "[{a:~} b]"},
		{"yaml", "a: &x [1, 2]\nb: *x", "{a:[1 2] b:[1 2]}"},
		{"yaml", "a: &x {p: 1, q: 1}\nb: &y {q: 2, r: 2}\nc:\n  p: 3\n  <<: [*x, *y]", "{a:{p:1 q:1} b:{q:2 r:2} c:{q:1 r:2 p:3}}"},
		{"toml", "", "{}"},
		{"toml", "a = 1\nb.c = 'x'\n[d.e]\nf = [true, 1979-05-27]\n[d]\ng = {h = \"\\u00e9\"}", "{a:1 b:{c:x} d:{e:{f:[true 1979-05-27]} g:{h:é}}}"},
		{"toml", "[[a]]\nx = 1\n[a.b]\ny = 2\n[[a]]\nx = 3", "{a:[{x:1 b:{y:2}} {x:3}]}"},
		{"json", " ", "~"},
		{"json", `{"a": [1.50, true, null], "b": {"c": "\u00e9"}, "d": []}`, "{a:[1.50 true ~] b:{c:é} d:[]}"},
		{"js", "// c\nmodule.exports = {a: ['x', \"y\", `z`,], /* c */ 'b-c': {d: 1.5, e: false}};", "{a:[x y z] b-c:{d:1.5 e:false}}"},
		{"js", "import type {S} from 'x';\nconst api = ['a']\nconst s: S = {api, all: ['b', ...api]}\nexport default s;", "{api:[a] all:[b a]}"},
		{"js", "export default {a: ['x'] as const} satisfies S", "{a:[x]}"},
		{"js", "export default {a: ['x', f(1, 2), 'y' + z, `${a}`, ...g(), ['p'].map(x => x), 'z'], ...h}", "{a:[x ~ ~ ~ ~ ~ z] :~}"},
		{"js", "export default {f() { return [1, 2] }, r: /[/'}]/, s: 'it\\'s'}", "{f:~ r:~ s:it's}"},
		{"js", "const s = {a: []}\ns.a.push('x')\nexport default s", "{a:~}"},
		{"js", "const a = [];\nconst s = {a};\nexport default s;\na.push('x');", "{a:~}"},
		{"js", "let s = {a: []}\nif (x) { s = {b: []} }\nexport default s", "~"},
		{"js", "export default build()", "~"},
		{"js", `{"docs": ["a"]}`, "{docs:[a]}"},
		{"config", "const t = 'T';\nexport default async function () { return {title: t, x: {baseUrl: 1}, baseUrl, p: require.resolve('./s.js'), o: ({a: 1})} }", "{title:T x:{baseUrl:1} baseUrl:~ p:./s.js o:{a:1}}"},
		{"config", "const config = {baseUrl: '/'};\nexport default config", "{baseUrl:/}"},
		{"config", "nothing here", "nil"},
	} {
		if n, err := parse(c.format, c.text); err != nil || show(n) != c.want {
			t.Errorf("%s %q\n got %s, %v\nwant %s", c.format, c.text, show(n), err, c.want)
		}
	}
}

func TestPositions(t *testing.T) {
	for format, text := range map[string]string{
		"yaml": "é: |\n  one\n  two\n\n# ü\nb: \"x\n  y\"\nü: {ö: 1, key: VALUE}\n",
		"toml": "\"é\" = '''\none\n'''\n[\"ü\"]\n\"ö\" = 1\nkey = 'VALUE'\n",
		"json": `{"é": 1, "ü": {"ö" : 1,` + "\n" + ` "key" : "VALUE"}}`,
	} {
		const before = "ignored\n"
		f := &diag.File{Text: []byte(before + text + "\nignored")}
		read := map[string]func(*diag.File, int, int) (*Node, error){"yaml": YAML, "toml": TOML, "json": JSON}[format]
		n, err := read(f, len(before), len(before)+len(text))
		if err != nil {
			t.Fatal(format, err)
		}
		field := n.Get("ü").Fields[1]
		for want, at := range map[string]diag.Pos{"key": field.Pos, "VALUE": field.Value.Pos} {
			if got := strings.TrimLeft(string(f.Text[at.Offset:]), `"'`); !strings.HasPrefix(got, want) {
				t.Errorf("%s: %s is placed at %q", format, want, got)
			}
		}
	}
}

func TestErrors(t *testing.T) {
	bomb := "a0: &a0 [lol, lol]\n"
	for i := 1; i < 40; i++ {
		bomb += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i, i-1)
	}
	tower := "a0: &a0 [x]\n"
	for i := 1; i < 2*maxDepth; i++ {
		tower += fmt.Sprintf("a%d: &a%[1]d [*a%d]\n", i, i-1)
	}
	for _, c := range []struct{ format, text, place, want string }{
		{"yaml", "a: 1\ntitle: Ships: a guide\n", "f:2:", "colon in quotes"},
		{"yaml", "a:\n\tb: 1\n", "f:2:", "indented with a tab"},
		{"yaml", "a:\u00a01\nb: 2\n", "f:1:", "no-break space"},
		{"yaml", "a: 1\nb: [1, 2\n", "f:2:", "bad YAML"},
		{"yaml", "a: 1\nb: \"open\n", "f:2:", "bad YAML"},
		{"yaml", "a: 1\nb: \"C:\\docs\"\n", "f:2:", "single quotes"},
		{"yaml", "a: 1\nfooter: {page} of {pages}\n", "f:2:", "in quotes"},
		{"yaml", "a: 1\nb: *bold*\n", "f:2:4", "no anchor"},
		{"yaml", "a: &a [*a]", "f:1:", "no anchor"},
		{"yaml", "a: 1\n---\nb: 2", "f:3:", "second document"},
		{"yaml", "<<: 1", "f:1:", "takes a map"},
		{"yaml", strings.Repeat("a: 1\n", maxKeys+1), "f:5001:1", "more keys"},
		{"yaml", bomb, "f:", "aliases expand"},
		{"yaml", tower, "f:", "nested deeper"},
		{"yaml", strings.Repeat("[", 100_000), "f:1:", "nested deeper"},
		{"yaml", strings.Repeat("- ", 10_000) + "x", "f:1:", "nested deeper"},
		{"yaml", strings.Repeat("x", maxSize+1), "f:1:1", "larger than the limit"},
		{"toml", "a = 1\nb = yes\n", "f:2:5", "bad TOML"},
		{"toml", "a = 1\na = 2\n", "f:2:1", "set twice"},
		{"toml", "a = 1\n[a.b]\n", "f:2:2", "set twice"},
		{"toml", "a = " + strings.Repeat("[", 200) + strings.Repeat("]", 200), "f:1:", "nested deeper"},
		{"toml", "a = " + strings.Repeat("[", maxSize/2), "f:1:", ""},
		{"toml", strings.Repeat("a.", 200) + "a = 1", "f:1:", "nested deeper"},
		{"json", "{\n\"a\": 1,\n}", "f:3:1", "bad JSON"},
		{"json", strings.Repeat("[", 200) + strings.Repeat("]", 200), "f:1:", "nested deeper"},
	} {
		_, err := parse(c.format, c.text)
		m, ok := errors.AsType[diag.Message](err)
		if got := m.Error() + "; " + m.Hint; !ok || !strings.HasPrefix(got, c.place) || !strings.Contains(got, c.want) || strings.Contains(got, "\n") {
			t.Errorf("%s %.60q\n got %s\nwant %s and %q", c.format, c.text, got, c.place, c.want)
		}
	}
}

// check verifies what every reader of a tree relies on.
func check(t *testing.T, n *Node, size, depth int) {
	if n == nil || depth > maxDepth+1 || n.Pos.Offset < 0 || n.Pos.Offset > size {
		t.Fatalf("bad node at depth %d: %+v", depth, n)
	}
	if n.Kind != List && n.Items != nil || n.Kind != Map && n.Fields != nil {
		t.Fatalf("a node of kind %d has children of another: %s", n.Kind, show(n))
	}
	for _, item := range n.Items {
		check(t, item, size, depth+1)
	}
	for _, f := range n.Fields {
		check(t, f.Value, size, depth+1)
	}
}

func FuzzParse(f *testing.F) {
	f.Add("a: &x [1, {b: !ENV [A, c]}]\nd:\n  <<: {e: *x}\n  f: |\n    g\n")
	f.Add("a.b = [1, {c = 'd'}]\n[[e]]\n[e.f]\n")
	f.Add(`{"a": [1, null, "b"]}`)
	f.Add("const a: T = ['x', `y${z}`]; export default {baseUrl: /x/, b: [...a, (1)]} as S")
	f.Add("import d, {a as b} from './x'; export * from './y'; export const a = (p: T = 1, {q}) => `${p}${q}`\n" +
		"function g(): T[] { return [a(), ...b] }\nexport default defineConfig<T>({[d.k]: !g() ? g()[0] : process.env.X ?? 2})")
	f.Fuzz(func(t *testing.T, text string) {
		for _, format := range []string{"yaml", "toml", "json", "js", "config"} {
			n, err := parse(format, text)
			if _, ok := errors.AsType[diag.Message](err); err != nil && !ok {
				t.Fatalf("%s: the error is a %T", format, err)
			}
			if err == nil && (n != nil || format != "config") {
				check(t, n, len(text), 0)
			}
		}
	})
}

func positions(n *Node) []int {
	at := []int{n.Pos.Offset}
	for _, item := range n.Items {
		at = append(at, positions(item)...)
	}
	for _, f := range n.Fields {
		at = append(append(at, f.Pos.Offset), positions(f.Value)...)
	}
	return at
}

const everydayYAML = `# A theme.
name: "x # y"   # why
é: it's 5#1, http://a.b/c
list:
- one
- k: -1
  l:
    - 'a''b': ~
- [a b, {c: d, "e": [], f: null}]

empty:
map:
    deep: {x: "{page} | y", z: 0.5em/1.2}
`

func TestEverydayYAMLTakesTheShortWay(t *testing.T) {
	s := span{text: []byte(everydayYAML)}
	quick, ok := readPlainYAML(s)
	full, err := readYAML(s)
	if !ok || err != nil || show(quick) != show(full) || !slices.Equal(positions(quick), positions(full)) {
		t.Fatalf("ok: %v, error: %v\n%s %v\n%s %v", ok, err, show(quick), positions(quick), show(full), positions(full))
	}
}

// The words are those whose meaning depends on their place. The library refuses a little valid
// YAML, so only its successes are compared.
func TestBothYAMLReadersAgree(t *testing.T) {
	words := []string{"a", "b c", ": ", ": ", ":", "\n", "\n", "\n  ", "\n- ", "- ", " ", "[", "]", "{", "}", ", ", " #", "#", "'q'", `"r"`, "-1", "~", "k: v", "k:\n"}
	random, compared := rand.New(rand.NewPCG(1, 2)), 0
	for range 200_000 {
		text := "k: "[:3*random.IntN(2)]
		for range 1 + random.IntN(9) {
			text += words[random.IntN(len(words))]
		}
		s := span{text: []byte(text)}
		if quick, ok := readPlainYAML(s); ok {
			if full, err := readYAML(s); err == nil && show(quick) != show(full) {
				t.Errorf("%q is %s, but the library reads %s", text, show(quick), show(full))
			}
			compared++
		}
	}
	if compared < 1000 {
		t.Errorf("only %d texts were compared", compared)
	}
}

func BenchmarkYAML(b *testing.B) {
	for _, lines := range []int{4, 400, 4000} {
		var text strings.Builder
		for i := range lines {
			fmt.Fprintf(&text, "name%d: {like: quote, beginsep: 12pt plus 2pt}\n", i)
		}
		f := &diag.File{Text: []byte(text.String())}
		b.Run(strconv.Itoa(lines), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := YAML(f, 0, len(f.Text)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
