package highlight

import (
	"slices"
	"strings"
	"sync"
	"testing"
	"unicode/utf8"
)

// show writes each token that is not Plain as class«text».
func show(lang, code string) string {
	var b strings.Builder
	start := int32(0)
	for _, t := range Tokens(lang, code) {
		if text := code[start:t.End]; t.Class == Plain {
			b.WriteString(text)
		} else {
			b.WriteString(t.Class.String() + "«" + text + "»")
		}
		start = t.End
	}
	return b.String()
}

func TestTokens(t *testing.T) {
	for _, c := range []struct{ lang, code, want string }{
		{"rust", `fn größe(x: u8) // é`, `keyword«fn» function«größe»(x: type«u8») comment«// é»`},
		{"Go", "x := len(`{{a}}`) + 1", "x operator«:=» builtin«len»(string«`{{a}}`») operator«+» number«1»"},
		{"src/app.py", "@a\nclass B: pass", "attribute«@a»\nkeyword«class» type«B»: keyword«pass»"},
		{"shell-session", "$ echo $A\nhello", "prompt«$» builtin«echo» variable«$A»\noutput«hello»"},
		{"diff", "@@ -1 +1 @@\n-a\n+b", "heading«@@ -1 +1 @@\n»deleted«-a\n»inserted«+b»"},
		{"jsonc", "{\"a\": 1} // b\n", "{tag«\"a\"»: number«1»} comment«// b\n»"},
		{"html", "<script>let a</script>", "<tag«script»>keyword«let» a</tag«script»>"},
		{"go-html-template", `<a b="{{.C}}">`, `<tag«a» attribute«b»operator«=»string«"»attribute«{{.C}}»string«"»>`},
		{"markdown", "```go\nvar\n```\n", "string«```go\n»keyword«var»\nstring«```»\n"},
		{"http", "GET / HTTP/2\nHost: a", "function«GET» / keyword«HTTP»operator«/»number«2»\nHostoperator«:» string«a»"},
	} {
		if got := show(c.lang, c.code); got != c.want {
			t.Errorf("%s:\n got %q\nwant %q", c.lang, got, c.want)
		}
	}
}

func TestNames(t *testing.T) {
	for name := range strings.FieldsSeq(`sh shell bash zsh console shell-session js jsx ts tsx json jsonc json5 yml yaml
		toml ini diff patch c c++ cpp cs c# java kotlin swift rb php sql xml css scss md dockerfile makefile make cmake
		powershell ps1 cmd bat hcl tf proto graphql nginx lua r tex latex vue svelte jinja py3 golang raku`) {
		if Tokens(name, "x") == nil {
			t.Errorf("%s is unknown", name)
		}
	}
	for _, name := range []string{"", ".", "text", "txt", "plain", "plaintext", "none", "output", "a.txt", "no-such-language"} {
		if tokens := Tokens(name, "x = 1"); tokens != nil {
			t.Errorf("%q gives %v, want nil", name, tokens)
		}
	}
}

func checkCover(t *testing.T, lang, code string) {
	t.Helper()
	tokens := Tokens(lang, code)
	if tokens == nil {
		return
	}
	last := Token{Class: Classes}
	for _, token := range tokens {
		if token.End <= last.End || token.Class == last.Class || token.Class >= Classes {
			t.Fatalf("%s: %v follows %v in %.80q", lang, token, last, code)
		}
		if utf8.ValidString(code) && int(token.End) < len(code) && !utf8.RuneStart(code[token.End]) {
			t.Fatalf("%s: %v ends inside a character of %.80q", lang, token, code)
		}
		last = token
	}
	if int(last.End) != len(code) {
		t.Fatalf("%s: the tokens end at %d of %d", lang, last.End, len(code))
	}
}

func TestEveryLanguageCoversItsText(t *testing.T) {
	for _, name := range loadLibrary().Names {
		checkCover(t, name.Text, "a \"é\\日\" /* <b c='{{ 1.5 }}\n#x ${y} `\n\t<<E")
		checkCover(t, name.Text, "\xff\"\x00\xe6\x97\r'\x80")
	}
}

func TestRunawayMatchLeavesTheRestPlain(t *testing.T) {
	// Go's rule for strings takes exponential time on an unclosed run of backslashes.
	code := `var "` + strings.Repeat(`\\`, 200) + "\nvar"
	want := []Token{{3, Keyword}, {int32(len(code)), Plain}}
	if got := Tokens("go", code); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := show("go", "var"); got != "keyword«var»" {
		t.Errorf("the next block is %q", got)
	}
}

func TestConcurrentUse(t *testing.T) {
	want := Tokens("rust", sample)
	var wg sync.WaitGroup
	for range 8 {
		wg.Go(func() {
			Tokens("zig", sample)
			if !slices.Equal(Tokens("rust", sample), want) {
				t.Error("the tokens differ")
			}
		})
	}
	wg.Wait()
}

func FuzzTokens(f *testing.F) {
	f.Add(uint16(0), sample)
	f.Add(uint16(500), "<a href=\"{{ x }}\"><?php /* é */ ?>\n```sh\ncat <<E\n$a\nE\n```")
	f.Fuzz(func(t *testing.T, language uint16, code string) {
		names := loadLibrary().Names
		checkCover(t, names[int(language)%len(names)].Text, code)
	})
}

const sample = `// Counts the words of a text.
fn count(text: &str) -> HashMap<String, usize> {
    let mut seen = HashMap::new();
    for word in text.split(' ') {
        *seen.entry(word.to_string()).or_insert(0) += 1;
    }
    println!("{} words", seen.len());
    seen
}
`

func BenchmarkTokens(b *testing.B) {
	for _, lang := range []string{"rust", "go", "python", "typescript", "cpp", "bash", "sql"} {
		b.Run(lang, func(b *testing.B) {
			b.SetBytes(int64(len(sample)))
			for b.Loop() {
				Tokens(lang, sample)
			}
		})
	}
}

func BenchmarkFirstUse(b *testing.B) {
	for _, lang := range []string{"rust", "python", "php", "sql"} {
		b.Run(lang, func(b *testing.B) {
			for b.Loop() {
				l := newLibrary()
				newLexer(l).classify(l.find(lang), sample)
			}
		})
	}
}
