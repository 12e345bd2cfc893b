package mermaid

import (
	"bytes"
	"encoding/json"
	"os"
	"slices"
	"testing"
	"time"
)

// BenchmarkDiagrams reads, lays out and draws diagrams one at a time, and reports the median and the
// 95th percentile. MDTYPE_DIAGRAMS may name a file with a JSON object on each line, whose "source" is a
// diagram; otherwise they are those of the tests.
func BenchmarkDiagrams(b *testing.B) {
	sources := benchmarkSources(b)
	fastest := make([]time.Duration, len(sources))
	for b.Loop() {
		for i, source := range sources {
			start := time.Now()
			d, err := Parse(source)
			if err != nil {
				b.Fatal(err)
			}
			d.Reading("en")
			d.Draw(request())
			if took := time.Since(start); fastest[i] == 0 || took < fastest[i] {
				fastest[i] = took
			}
		}
	}
	slices.Sort(fastest)
	b.ReportMetric(fastest[len(fastest)/2].Seconds()*1000, "median-ms")
	b.ReportMetric(fastest[len(fastest)*95/100].Seconds()*1000, "p95-ms")
}

func benchmarkSources(b *testing.B) (sources []string) {
	if name := os.Getenv("MDTYPE_DIAGRAMS"); name != "" {
		content, err := os.ReadFile(name)
		if err != nil {
			b.Fatal(err)
		}
		for line := range bytes.Lines(content) {
			var diagram struct{ Source string }
			if err := json.Unmarshal(line, &diagram); err != nil {
				b.Fatal(err)
			}
			sources = append(sources, diagram.Source)
		}
		return sources
	}
	for _, file := range cases(b).Files {
		if _, err := Parse(string(file.Data)); err == nil {
			sources = append(sources, string(file.Data))
		}
	}
	return sources
}
