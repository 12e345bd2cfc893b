package convert

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/markup"
)

// BenchmarkBook converts the file that MDTYPE_BENCH names, or else a generated book.
func BenchmarkBook(b *testing.B) {
	var book strings.Builder
	if name := os.Getenv("MDTYPE_BENCH"); name != "" {
		text, err := os.ReadFile(name)
		if err != nil {
			b.Fatal(err)
		}
		book.Write(text)
	}
	for i := 0; i < 1000 && os.Getenv("MDTYPE_BENCH") == ""; i++ {
		fmt.Fprintf(&book, "## Crossing %d\n\n", i)
		book.WriteString(strings.Repeat("The ferry's *first* crossing leaves at `06:00`, weather permitting, and the\n"+
			"[harbour office](office.md) posts any change on the board beside the quay.\n\n", 6))
		book.WriteString("- rope\n- lamp\n\n```go\nfunc sail() error {\n\treturn nil\n}\n```\n\n")
	}
	f := file("book.md", book.String())
	b.SetBytes(int64(len(f.Text)))
	b.ReportAllocs()
	for b.Loop() {
		File(f, markup.Options{})
	}
}
