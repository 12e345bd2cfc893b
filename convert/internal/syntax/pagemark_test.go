package syntax

import (
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestPageMarks(t *testing.T) {
	check(t, dialect.PageMarks, []example{
		{"[TOC]\n\\newpage", "Contents PageBreak"},
		{"[TOC] a", "Paragraph[‹[TOC] a›]"},
	})
}
