package convert

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// hostilePatterns are repeated to make inputs. Text before a "§" comes once, a second "§" starts
// a part that is repeated after the first, and "№" is the count so far.
var hostilePatterns = []string{
	"a", "a ", "a\n", "[", "]", "[a]\n", "![", "§[§]", "§![§](u)", "§^[a§]", "§[§[a](b)", "[a](", "[a](b \"", "[a][", "[^", "[^a]", "[@fig:a;", "[a]{",
	"*a ", "§*a § a*", "_a *b ", "*a_ ", "~a ", "~~a ", "^a", "==a ", "++a+", "++\"", "`a``b```c", "$", "$a ", "${", "$\\text{", "$$a\n\n", "$$\n", "$$§\\$$", "a\n$$a$$\n",
	`\(`, "\\[\n", `\\(`, "\\begin{align}\n", `\eqref{`, `\`, "{", "{a=\"", "{a=b ", "{++", "{~~a", "{#a}", "{/*", "{`", "{\n", "a\n{.b}\n", ":", ":a", ":::a\n", ":::\n", "::: a\n\n\n", "a\n: b\n",
	": ", "> ", "- ", "1. ", ">\n", "> - ", "[^a]: ", "!!! a\n", "///a\n", "<", "<a ", "<a b=\"", "<a b={", "<b>", "<b></b>a", "<b>a<i>b</b>", "</b>", "<div>", "<div>\n\n", "<li>", "<table><td>", "<!--", "<div>\n<!--\n\n",
	"§<x caption=a>§</x>", "§<x title=a>\n\n§</x>\n\n", "§<svg>§</svg>", "<h1>", "<pre>", "<a id=a></a>\n\n", "§<a id=a></a>\n\n§<pre>a</pre>\n\n", "&", "&a", "\"", "'a", "-", "...", "a@", "www.", "http://", "@fig:", "|", "a|b\n-|-\n§c|d\n", "a|b\n-|-\n§`|", "a\n-|-\n",
	"# a\n", "a[^№]\n\n[^№]: b\n\n", "a[^0]\n\n§[^№]: b[^№0]\n", "[№]: u\n", "*[a №]: b\n", "{{<", "{{< a \"", "{{< a >}}", "{{< highlight a >}}", "{{</*", "{{#", "{{#include a}}", "--8<--\n", "import {\n\n", "/ ", " ", "\t-",
	"{% a", "{% if a %}", "§{% if a %}§{% endif %}", "{% raw %}", "{% for a in [1, 2] %}", "§{% for a in [1, 2] %}§{% endfor %}", "{{ a", " {{- 1 -}} ", "{# ", "{!a", "{* a *}\n",
	"<!--codeinclude-->\n", "[[a", "[@a", "\\abc{", "\x1b[", "\x1b]", "<button>", "<form>", "<p>§$a ", "<p>§\\(", "<TOCInline/>\n\n## a\n\n", "r[a]\n",
	"%%", "%% `a", "%%a%% $$", "![[a]]", "[[a]] ^a\n", "^a\n", "{:", "{: .a}\n", "{::comment}\n", "|a\n", "<div>§\n§    <p>",
	"{% step %}\n", "{% stepper %}\n", "{% link ", "<table data-view=cards><td><a href=a>a", "§<i>:§</i>",
	"(ref:№) a\n\n", "(ref:a) (ref:a)(ref:a)\n\n§a", `\@ref(`, `$$(\#eq:`, "# (PART) \n", "```{asis}\n", "<p>§:x:", "<p>§:a",
	"<ol>§<li value=1>", "</div>\n\na\n\n    <p>\n\n", `\begin{figure}§\caption{a}§\end{figure}`,
	`§\begin{center}\captionof{figure}{a}§\end{center}`, "\\begin{center}\n", `§\begin{minipage}{1}§\end{minipage}`,
	"```§ a", "```§ {1}", "    a\n\n", "<b>\n\n§a\n\n", "§::: a\n§:::\n", "§:::: a\n§x\n",
}

func hostile(pattern string, size int) string {
	parts := strings.Split(pattern, "§")
	var text strings.Builder
	if len(parts) > 1 {
		text.WriteString(parts[0])
		parts = parts[1:]
	}
	count := size / len(strings.Join(parts, ""))
	for _, part := range parts {
		for i := range count {
			if strings.Contains(part, "№") {
				text.WriteString(strings.ReplaceAll(part, "№", fmt.Sprint(i)))
			} else {
				text.WriteString(part)
			}
		}
	}
	return text.String()
}

func allDialects() []*dialect.Profile {
	var all []*dialect.Profile
	for _, name := range dialect.Names() {
		d, _ := dialect.Parse(name)
		all = append(all, d)
	}
	return all
}

func TestHostileInputGivesSoundTrees(t *testing.T) {
	for _, pattern := range hostilePatterns {
		for _, profile := range allDialects() {
			t.Run(fmt.Sprintf("%s/%q", profile, pattern), func(t *testing.T) {
				checkInvariants(t, File(file("in.md", hostile(pattern, 2000)), markup.Options{Dialect: profile}))
			})
		}
		t.Run(fmt.Sprintf("plugins/%q", pattern), func(t *testing.T) {
			checkInvariants(t, File(file("in.md", hostile(pattern, 2000)), withEveryPlugin()))
		})
	}
}

// BenchmarkHostile shows that time is linear: the two sizes should have about the same MB/s.
func BenchmarkHostile(b *testing.B) {
	for _, pattern := range hostilePatterns {
		for _, size := range []int{1 << 17, 1 << 20} {
			b.Run(fmt.Sprintf("%q/%d", pattern, size), func(b *testing.B) {
				f := file("in.md", hostile(pattern, size))
				b.SetBytes(int64(len(f.Text) * len(allDialects())))
				for b.Loop() {
					for _, profile := range allDialects() {
						File(f, markup.Options{Dialect: profile})
					}
					File(f, withEveryPlugin())
				}
			})
		}
	}
}

func depthOf(blocks []doc.Block) (levels int, text string) {
	tree.Visitor{
		Block: func(block doc.Block) {
			if _, ok := block.(*doc.Env); ok {
				levels++
			}
		},
		Inlines: func(inlines []doc.Inline) { text += doc.PlainText(inlines) },
	}.Walk(blocks)
	return levels, text
}

func TestNesting(t *testing.T) {
	for _, opener := range []string{"> ", "- ", "<blockquote>", "::: quote\n"} {
		page := File(file("in.md", strings.Repeat(opener, 120)+"deep"), markup.Options{})
		if levels, text := depthOf(page.Blocks); levels != 120 || text != "deep" {
			t.Errorf("%q: got %d levels around %q, want 120 around the word alone", opener, levels, text)
		}
		page = File(file("in.md", strings.Repeat(opener, 1000)+"deep"), markup.Options{})
		if levels, text := depthOf(page.Blocks); levels > tree.MaxFrames || !strings.HasSuffix(text, "deep") || !strings.Contains(dump(page), "nested more than") {
			t.Errorf("%q: past the limit, got %d levels, and lost the word or the warning", opener, levels)
		}
	}
}

func TestIncludesAreBounded(t *testing.T) {
	// Each file includes the next one four times.
	read := func(path string) (*diag.File, error) {
		return file(path, strings.Repeat("{{#include "+path+"x}}\n", 4)), nil
	}
	page := File(file("in.md", "{{#include x}}"), markup.Options{Dialect: dialect.MdBook, Read: read})
	if got := dump(page); !strings.Contains(got, "nested more than 16 deep") || !strings.Contains(got, "error x") {
		t.Errorf("want a warning about depth and an error about size, got %v", page.Messages)
	}
}

func TestReferencesCannotFillMemory(t *testing.T) {
	long := strings.Repeat("a", 1<<17)
	for profile, text := range map[*dialect.Profile]string{
		dialect.MDType:     "[r]: " + long + "\n\n" + strings.Repeat("[r] ", 1000),
		dialect.Docusaurus: "export const r = '" + long + "'\n\n" + strings.Repeat("{r}\n\n", 1000),
	} {
		page := File(file("in.md", text), markup.Options{Dialect: profile})
		if len(page.Messages) != 1 || page.Messages[0].Severity != diag.Error {
			t.Errorf("%s: want one error, got %v", profile, page.Messages)
		}
	}
}

func FuzzFile(f *testing.F) {
	for path, archive := range archives(f) {
		for _, c := range archive.Files {
			if isCase(c) {
				f.Add(string(c.Data), uint8(slices.Index(allDialects(), optionsFor(f, path, archive).Dialect)))
			}
		}
	}
	f.Fuzz(func(t *testing.T, text string, profile uint8) {
		text = strings.ReplaceAll(strings.ToValidUTF8(text, "?"), "\r", "\n") // as package source leaves it
		options := markup.Options{
			Dialect: allDialects()[int(profile)%len(allDialects())],
			MathJax: profile >= 128,
			Read: func(path string) (*diag.File, error) {
				return file(path, strings.ToValidUTF8(text[len(text)/2:], "?")), nil
			},
		}
		if profile&64 != 0 {
			options.Includes, options.Plugins = withEveryPlugin().Includes, []string{"a"}
		}
		checkInvariants(t, File(file("in.md", text), options))
	})
}
