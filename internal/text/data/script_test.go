package data

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/diag"
)

func importItself(from *diag.File, _ string) *diag.File { return from }

func readScript(text string) *Script {
	modules := map[string]string{
		"./side":      "export const side = ['a']\nconst own = 'b'\nexport {own as other}\nexport default function () { return ['c'] }",
		"./all":       "export * from './side'\nexport {default as make} from './side'",
		"./old":       "module.exports = {list: ['d']}",
		"./info.json": `{"version": "1.2"}`,
		"./loop":      "import {x as y} from './loop'\nexport * from './loop'\nexport const x = [y]",
	}
	importer := func(_ *diag.File, name string) *diag.File {
		if module, ok := modules[name]; ok {
			return &diag.File{Name: name, Path: name, Text: []byte(module)}
		}
		return nil
	}
	return ReadScript(&diag.File{Name: "main", Path: "main", Text: []byte(text)}, 0, len(text), importer)
}

func TestScriptExports(t *testing.T) {
	for text, want := range map[string]string{
		"export default withPwa(defineConfigWithTheme<Theme>({a: 1}))":                                "{a:1}",
		"export default defineConfig(async () => { const a = -1; return {a} })":                       "{a:-1}",
		"export default {s: side()}\nfunction side(): Theme.Item[] { return ['a'] }":                  "{s:[a]}",
		"const at = (p: string, top = '/g'): Item => ({to: `${top}/${p}`})\nexport default [at('a')]": "[{to:/g/a}]",
		"const p = 'out'\nconst f = p => [p]\nexport default [f('in'), p]":                            "[[in] out]",
		"const v = 'x'\nexport default ['a' + v + `${`${v}}`}!`, 1 + 2, `${v - 1}`, {[v]: 1}]":        "[axx}! ~ ~ {x:1}]",
		"const m: Record<string, Item[]> = {a: ['b']}\nexport default [m.a[0], m['a'], m.z]":          "[b [b] ~]",
		"const {a, b: c} = {a: 1, b: 2}\nexport default [a, c] as Pair<A, B>":                         "[1 2]",
		"export default {async f(a) { return 1 }, g: a => a, h: new URL('x'), i: 1}":                  "{f:~ g:~ h:~ i:1}",

		"export default [process.env.URL || 'u', process.env.CI && 'c', !process.env.CI ? 1 : 2].filter(Boolean)": "[u 1]",
		"export default [process.env.NODE_ENV === 'production' ? 'p' : 'd', unknown ? 1 : 2, unknown || 3]":       "[p ~ ~]",

		"import make, {side, other as o} from './side'\nexport default [side, o, make()]":   "[[a] b [c]]",
		"import * as all from './all'\nexport default [all.side, all.make(), all.none]":     "[[a] [c] ~]",
		"import {version} from './info.json' with {type: 'json'}\nexport default [version]": "[1.2]",
		"const {list} = require('./old')\nmodule.exports = [list, require('./none')]":       "[[d] ~]",
		"import {x, z} from './loop'\nexport default [x]":                                   "[[~]]",

		"function f() { if (x) { return [1] }\n return [2] }\nexport default [f()]":                     "[~]",
		"function f() { const a = []\n for (const b of c) a.push(b)\n return a }\nexport default [f()]": "[~]",
		"function f() { return [f(), f()] }\nexport default f()":                                        "[~ ~]",
		"const c = {head: [], side: [1]}\nif (x) c.head.push(1)\nexport default c":                      "{side:[1] head:~}",
		"const c = {side: [1]}\nextend(c.side)\nconsole.log(c)\nexport default c":                       "{side:~}",
	} {
		if got := show(readScript(text).Export()); got != want {
			t.Errorf("%q\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestScriptArgumentsAndAssignments(t *testing.T) {
	s := readScript("const title = 'T'\nwindow.$site = {title}\nexport default {all: [tool({title}), md.use(plugin, 1)]}")
	if got := show(s.Assigned("$site")) + show(s.Arguments("tool")[0]); got != "{title:T}{title:T}" {
		t.Errorf("got %s", got)
	}
	if at := s.Arguments("use")[0].Pos; !strings.HasPrefix(string(at.File.Text[at.Offset:]), "plugin") {
		t.Errorf("an unknown argument is placed at %d", at.Offset)
	}
}

// Each of these doubles at every line, so only the limits let the test end.
func TestScriptLimits(t *testing.T) {
	const lines = 200
	for _, step := range []string{
		"const a%d = [a%[2]d, a%[2]d]", "const a%d = [...[a%[2]d], ...a%[2]d]", "const a%d = a%[2]d + a%[2]d",
		"const a%d = () => [a%[2]d(), a%[2]d()]",
	} {
		var text strings.Builder
		text.WriteString("const a0 = 'x'\n")
		for i := range lines {
			fmt.Fprintf(&text, step+"\n", i+1, i)
		}
		fmt.Fprintf(&text, "export default a%d", lines)
		s := readScript(text.String())
		if got := s.sizeOf(s.Export()); got.weight > maxSteps || got.depth > maxDepth {
			t.Errorf("%s gives a value of size %v", step, got)
		}
	}
	for _, opener := range []string{"(", "[", "{a:", "`${", "a?", "!", "a=>", "f(", "(a):"} {
		if n := readScript("export default " + strings.Repeat(opener, 2*maxNesting)).Export(); n == nil {
			t.Errorf("%s gives nil", opener)
		}
	}
}
