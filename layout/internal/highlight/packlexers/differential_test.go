package main

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/alecthomas/chroma/v3"
	"github.com/alecthomas/chroma/v3/lexers"

	"github.com/mdtype/mdtype/layout/internal/highlight"
)

var rounds = flag.Int("rounds", 1, "random texts for each lexer")

// departs reports whether a lexer differs on purpose, because it is in part Go functions.
func departs(lexer chroma.Lexer) bool {
	name := lexer.Config().Name
	return name == "Haxe" || name == "HTTP" || resolve(strings.ToLower(name)) != lexer
}

// TestSameAsChroma runs both implementations on the samples that come with chroma's source.
func TestSameAsChroma(t *testing.T) {
	dir, err := chromaDir()
	if err != nil {
		t.Fatal(err)
	}
	dir = filepath.Join(dir, "lexers", "testdata")
	files, _ := filepath.Glob(filepath.Join(dir, "*.actual"))
	nested, _ := filepath.Glob(filepath.Join(dir, "*", "*.actual"))
	compared, languages := 0, map[string]bool{}
	for _, file := range append(files, nested...) {
		sample, _ := filepath.Rel(dir, file)
		name, _, _ := strings.Cut(strings.TrimSuffix(sample, ".actual"), string(filepath.Separator))
		lexer := lexers.Get(name)
		if lexer == nil || departs(lexer) {
			continue
		}
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		code := strings.ReplaceAll(strings.ToValidUTF8(string(text), ""), "\r", "")
		want, ok := chromaClasses(lexer, code)
		if !ok {
			t.Logf("%s: chroma's tokens do not add up to the text", sample)
			continue
		}
		if diff := difference(code, ownClasses(lexer.Config().Name, code), want); diff != "" {
			t.Errorf("%s: %s", sample, diff)
		}
		compared++
		languages[lexer.Config().Name] = true
	}
	t.Logf("compared %d samples in %d languages", compared, len(languages))
	if len(languages) < 200 {
		t.Errorf("only %d languages were compared", len(languages))
	}
}

// TestSameAsChromaOnNoise reaches the lexers that have no sample, and the ways of all with broken code.
func TestSameAsChromaOnNoise(t *testing.T) {
	pieces := strings.Split("\n|\n|\n  | | | |\t|if|END|end|def|class|int|x|Foo|a_b|é|日本|λ|0|12|0x1F|1.5e3|"+
		`"|"|'|'|\|\n|(|)|[|]|{|}|<|>|</|/>|=|==|:|::|;|,|.|-|--|+|*|/|//|/*|*/|#|$|@|%|&|!|?|~|^|_|<<|->`, "|")
	random := rand.New(rand.NewPCG(1, 2))
	for _, lexer := range lexers.GlobalLexerRegistry.Lexers {
		if departs(lexer) {
			continue
		}
		for range *rounds {
			var text strings.Builder
			for range 60 {
				text.WriteString(pieces[random.IntN(len(pieces))])
			}
			name, code := lexer.Config().Name, text.String()
			want, ok := chromaClasses(lexer, code)
			if diff := difference(code, ownClasses(name, code), want); ok && diff != "" {
				t.Errorf("%s: %s, in %q", name, diff, code)
				break
			}
		}
	}
}

// chromaClasses returns the class of each byte. It fails if chroma drops or repeats text.
func chromaClasses(lexer chroma.Lexer, code string) (classes []highlight.Class, ok bool) {
	tokens, err := lexer.Tokenise(&chroma.TokeniseOptions{State: "root"}, code)
	if err != nil {
		return nil, false
	}
	var text strings.Builder
	for token := range tokens {
		text.WriteString(token.Value)
		classes = append(classes, slices.Repeat([]highlight.Class{classOf(token.Type)}, len(token.Value))...)
	}
	if text.String() != code && text.String() != code+"\n" {
		return nil, false
	}
	return classes[:len(code)], true
}

func ownClasses(lang, code string) []highlight.Class {
	classes := make([]highlight.Class, len(code))
	start := int32(0)
	for _, token := range highlight.Tokens(lang, code) {
		for ; start < token.End; start++ {
			classes[start] = token.Class
		}
	}
	return classes
}

func difference(code string, got, want []highlight.Class) string {
	for i := range want {
		if got[i] != want[i] {
			return fmt.Sprintf("after %q, %.30q is %v, want %v", code[max(i-30, 0):i], code[i:], got[i], want[i])
		}
	}
	return ""
}
