package inline

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/go-text/typesetting/segmenter"
)

const sample = "The ferry's well-known timetable (see `routes/north-quay.toml`) lists each crossing—weather " +
	"permitting—with its fare, its vessel and/or the harbour office that answers for it. "

// BenchmarkBreakOpportunities compares our rules with the Unicode algorithm in go-text, which finds
// the places but not their costs.
func BenchmarkBreakOpportunities(b *testing.B) {
	text := strings.Repeat(sample, 3)
	b.Run("own", func(b *testing.B) {
		b.SetBytes(int64(len(text)))
		for b.Loop() {
			start := 0
			for i, r := range text {
				if r|0x20 >= 'a' && r|0x20 <= 'z' {
					continue
				}
				if _, ok := breakAfter(text, start, i, r, Prose); ok || r == ' ' || isIdeograph(r) {
					start = i + utf8.RuneLen(r)
				}
			}
		}
	})
	b.Run("go-text", func(b *testing.B) {
		b.SetBytes(int64(len(text)))
		var s segmenter.Segmenter
		for b.Loop() {
			if err := s.InitWithString(text); err != nil {
				b.Fatal(err)
			}
			for lines := s.LineIterator(); lines.Next(); {
				lines.Line()
			}
		}
	})
}
