package convert

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

const propertyRuns = 1500

// keeping is markup that never hides a word, however it is mixed. "W" stands for a new word.
var keeping = []string{
	"W", " W ", " W ", "\n", "\n", "\n\n", "\n\n", "\n    ", "\n  ", "\t", "\n\n## W\n", "\n> ", "\n- ", "\n1. ", "\n: ", "\n---\n", "\n```\n", "\n:::\n", "\n::: quote\n",
	"\n::: itemize\n", "\n!!! tip \"W\"\n    ", "\n=== \"W\"\n    ", "\n|W|W|\n|-|-|\n", "|", "\nTable: ", "*", "**", "_", "~~", "`", "$", "\n$$\n", "[ ", " ]", " ](u) ", "^[ ", "\\", "\"", "--",
	"<b>", "</b>", "<a href=u>", "</a>", "<br>", "<div>", "</div>", "<p>", "</p>", "<ul>", "<li>", "</ul>", "<dt>", "<dd>", "<table>", "<tr>", "<td>", "</table>", "<caption>", "<pre>", "</pre>",
	"<h2>", "</h2>", "<details>", "<summary>", "</summary>", "<figure>", "<figcaption>", "<center>", "<x caption=\"W\">", "</x>", " ![W](i) ", "\n\\newpage\n", "\n- [x] ",
}

// hiding is the markup that may take words away, or that only some dialects have.
var hiding = []string{
	"<", ">", "{", "}", "]:", "[", "]", "![", "[^a]", "\n[^a]: ", "\n[r]: u\n", "[r]", "<!--", "-->", "<style>", "</style>", "<svg>", "</svg>", "<div hidden>", "{#a}", "\n{.center}\n", "{#item:a}", "\n> [!TIP] ",
	"<Tabs>", "<TabItem label=\"W\">", "</TabItem>", "<CodeBlock>", "{`", "`}", "\nimport A from './a.md'\n", "<A/>", "{{< a >}}", "{{< /a >}}", "{{< tab >}}", "{{< /tab >}}", "{{< highlight go >}}",
	"{{< /highlight >}}", "{{< figure src=a >}}", "\n/// caption\n", "\n///\n", "\nNOTE: ", "{++", "++}", "{~~", "~>", "~~}", "++", "==", "^", "\n*[W]: a\n", "\\(", "\\)", "\\[", "\\]", "\\begin{align}", "\\end{align}",
	"\n```mdx-code-block\n", "\n```admonish\n", "<div markdown>", "@fig:a", "-", "www.", "a@b.cd", ":smile:", "&#x301;", "é", "\x00", "<a id=a>", "<span class=caption>", "<q>", "</q>", "<img src=a id=b>",
	"\n<<< ./a.md#b{1 c} [d]\n", "<!--@include: ./a.md#b{1,2}-->", "\n:::tabs\n", "\n== W\n", "{{ 'W' }}", "<A @b\n", "\n<Steps>\n", "</Steps>",
	"\n<!-- tabs:start -->\n", "\n<!-- tabs:end -->\n", "\n#### **W**\n", "\n!> ", " :id=a", "[W](a.md ':include')", "// [!code ++]",
}

// soup mixes fragments at random, and returns the words that it put in.
func soup(seed uint64, fragments []string) (string, []string) {
	random := rand.New(rand.NewPCG(seed, 0))
	var text strings.Builder
	var words []string
	text.WriteString("start ")
	for range 1 + random.IntN(60) {
		for i, part := range strings.Split(fragments[random.IntN(len(fragments))], "W") {
			if i > 0 {
				words = append(words, fmt.Sprintf("w%dx", len(words)))
				text.WriteString(words[len(words)-1])
			}
			text.WriteString(part)
		}
	}
	return text.String(), words
}

func dialectFor(seed uint64) *dialect.Profile { return allDialects()[seed%uint64(len(allDialects()))] }

func TestNoWordIsLost(t *testing.T) {
	word := regexp.MustCompile(`w\d+x`)
	for seed := range uint64(propertyRuns) {
		text, words := soup(seed, keeping)
		// What is indented under MkDocs's "::: name" are a plugin's options, and no text.
		page := File(file("in.md", text), markup.Options{Dialect: dialectFor(seed), Disable: dialect.APIDirectives})
		page.Messages = nil
		got := word.FindAllString(dump(page), -1)
		for _, w := range words {
			if !slices.Contains(got, w) {
				t.Fatalf("seed %d, %s: %s is lost from %q", seed, dialectFor(seed), w, text)
			}
		}
	}
}

func TestAnyMixGivesASoundTree(t *testing.T) {
	for seed := range uint64(propertyRuns) {
		text, _ := soup(seed, slices.Concat(keeping, hiding))
		if checkInvariants(t, File(file("in.md", text), markup.Options{Dialect: dialectFor(seed)})); t.Failed() {
			t.Fatalf("seed %d, %s: %q", seed, dialectFor(seed), text)
		}
	}
}

func TestPiecesGiveTheSameTree(t *testing.T) {
	withOffsets := func(page *markup.Page) string {
		var offsets []int
		tree.Visitor{
			Block: func(block doc.Block) { offsets = append(offsets, block.Position().Offset) },
			Inlines: func(inlines []doc.Inline) {
				for _, in := range inlines {
					offsets = append(offsets, in.Position().Offset)
				}
			},
		}.Walk(page.Blocks)
		return fmt.Sprint(dump(page), offsets)
	}
	for path, archive := range archives(t) {
		for _, c := range archive.Files {
			if !isCase(c) {
				continue
			}
			twice := file(c.Name, string(c.Data)+"\n\n## Again\n\n"+string(c.Data))
			o := optionsFor(t, path, archive)
			if withOffsets(File(twice, o)) != withOffsets(convert(twice, o, 20)) {
				t.Errorf("%s, %s: see serialFeatures in package syntax", path, c.Name)
			}
		}
	}
	fragments := slices.Concat(keeping, hiding, slices.Repeat([]string{"\n\n## W\n", "\n\n[r]: W\n", " [r] "}, 10))
	for seed := range uint64(propertyRuns) {
		text, _ := soup(seed, fragments)
		f, o := file("in.md", text), markup.Options{Dialect: dialectFor(seed)}
		if whole, pieces := withOffsets(File(f, o)), withOffsets(convert(f, o, 20)); whole != pieces {
			t.Fatalf("seed %d, %s: %q\nwhole:\n%s\nin pieces:\n%s", seed, o.Dialect, text, whole, pieces)
		}
	}
}
