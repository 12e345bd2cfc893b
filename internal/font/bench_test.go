package font

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/font/builtin"
)

// BenchmarkFirstWord is what a face costs before its first word is on the page.
func BenchmarkFirstWord(b *testing.B) {
	for _, c := range []struct {
		name, family string
		style        Style
		options      Options
	}{
		{"serif", builtin.SourceSerif, Style{}, Options{}},
		{"italic", builtin.SourceSerif, Style{Italic: true}, Options{}},
		{"sans", builtin.SourceSans, Style{Bold: true}, Options{}},
		{"code", builtin.SourceCode, Style{}, Options{NoLigatures: true}},
		{"modern", builtin.LatinModernRoman, Style{}, Options{}},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				w := NewLibrary().Stack(c.family, Serif, c.style, "en").Shape(nil, "Difficult", c.options)[0]
				w.Face.Outline(w.Glyphs[0].ID)
			}
		})
	}
}

// vocabulary returns as many made-up words as a long book has distinct ones.
func vocabulary() []string {
	const letters = "eeeetttaaooiinnsshrrdlcumwfgypbvkT,."
	random := rand.New(rand.NewPCG(1, 2))
	words := make([]string, 15_000)
	for i := range words {
		word := make([]byte, 3+random.IntN(9))
		for j := range word {
			word[j] = letters[random.IntN(len(letters))]
		}
		words[i] = string(word)
	}
	return words
}

func BenchmarkVocabulary(b *testing.B) {
	words := vocabulary()
	b.ReportAllocs()
	var dst []*Word
	for b.Loop() {
		s := NewLibrary().Stack("", Serif, Style{}, "en")
		for _, w := range words {
			dst = s.Shape(dst[:0], w, Options{})
		}
	}
}

func BenchmarkKnownWord(b *testing.B) {
	words, s := vocabulary(), NewLibrary().Stack("", Serif, Style{}, "en")
	for _, w := range words {
		s.Shape(nil, w, Options{})
	}
	b.ReportAllocs()
	b.ResetTimer()
	b.RunParallel(func(pb *testing.PB) {
		var dst []*Word
		for i := 0; pb.Next(); i++ {
			dst = s.Shape(dst[:0], words[i%len(words)], Options{})
		}
	})
}

// BenchmarkLongWord shows linear time: both sizes of each kind have the same throughput.
func BenchmarkLongWord(b *testing.B) {
	for _, kind := range [][2]string{{"letters", "fi"}, {"marks", "\u0301"}, {"flags", "🇩"}, {"joiners", "👩\u200d"}, {"missing", "\ue123"}} {
		for i, size := range []string{"100kB", "1MB"} {
			text := "a" + strings.Repeat(kind[1], (100_000+900_000*i)/len(kind[1]))
			b.Run(kind[0]+"/"+size, func(b *testing.B) {
				s := NewLibrary().Stack("", Serif, Style{}, "en")
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					s.Shape(nil, text, Options{})
				}
			})
		}
	}
}

func BenchmarkScanSystem(b *testing.B) {
	for b.Loop() {
		scanSystem(systemDirectories(), mapIfLarge)
	}
}
