// Package highlight splits source code into classified tokens.
//
// The lexers are chroma's, compiled ahead of time by the packlexers command. Linking chroma itself would
// cost milliseconds at every start and at each language's first use, and it bounds a runaway match by
// the clock, which would let timing change the output.
package highlight

import (
	_ "embed"
	"math"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"unsafe"

	"github.com/mdtype/mdtype/layout/internal/highlight/grammar"
)

//go:generate go run ./packlexers

// It is no string for the same reason as the patterns of package hyphen.
//
//go:embed lexers.bin
var packed []byte

// maxCode keeps offsets within 32 bits.
const maxCode = math.MaxInt32 - 1

// Tokens classifies code. The tokens cover it exactly, and neighbours differ in class. Lang is a language's
// name, a file's name or its extension, in any case; if it is unknown or plain text, the result is nil.
//
// Tokens takes time linear in the length of code: from a point where a lexer would need more, the rest
// is Plain. It is safe for concurrent use.
func Tokens(lang, code string) []Token {
	if lang == "" || code == "" || len(code) > maxCode {
		return nil
	}
	g := loadLibrary().find(lang)
	if dot := strings.LastIndexByte(lang, '.'); g == nil && dot >= 0 {
		g = loadLibrary().find(lang[dot+1:])
	}
	if g == nil {
		return nil
	}
	l := lexers.Get().(*lexer)
	defer lexers.Put(l)
	return merge(l.classify(g, code))
}

var lexers = sync.Pool{New: func() any { return newLexer(loadLibrary()) }}

// merge turns the class of each byte into tokens.
func merge(classes []Class) []Token {
	count := 1
	for i := 1; i < len(classes); i++ {
		if classes[i] != classes[i-1] {
			count++
		}
	}
	tokens := make([]Token, 0, count)
	for i, class := range classes {
		if i+1 == len(classes) || classes[i+1] != class {
			tokens = append(tokens, Token{End: int32(i + 1), Class: class})
		}
	}
	return tokens
}

// library decodes each grammar at its first use.
type library struct {
	*grammar.Library
	decoded []atomic.Pointer[grammar.Grammar]
}

var loadLibrary = sync.OnceValue(newLibrary)

func newLibrary() *library {
	l := grammar.DecodeLibrary(unsafe.String(&packed[0], len(packed)))
	return &library{Library: l, decoded: make([]atomic.Pointer[grammar.Grammar], len(l.Grammars))}
}

func (l *library) find(lang string) *grammar.Grammar {
	i, found := slices.BinarySearchFunc(l.Names, strings.ToLower(lang), func(n grammar.Name, text string) int {
		return strings.Compare(n.Text, text)
	})
	if !found {
		return nil
	}
	return l.grammar(l.Names[i].Grammar)
}

func (l *library) grammar(i int32) *grammar.Grammar {
	g := l.decoded[i].Load()
	if g == nil {
		g = grammar.Decode(l.Grammars[i])
		l.decoded[i].Store(g)
	}
	return g
}
