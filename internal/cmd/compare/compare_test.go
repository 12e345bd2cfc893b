package main

import (
	"strings"
	"testing"
	"testing/fstest"
)

func TestTheBookBecomesPlainMarkdown(t *testing.T) {
	file := func(text string) *fstest.MapFile { return &fstest.MapFile{Data: []byte(text)} }
	book, short, err := readBook(fstest.MapFS{
		"src/SUMMARY.md": file("[One](one.md)\n\n  - [Two](" + shortPage + ")\n"),
		"src/one.md":     file("# One\n<!-- a\nb -->\n```text\n{{#include ../a.rs:2:3}}\n# kept\n```\n"),
		"src/" + shortPage: file("<Listing caption=\"`A<T>`\">\n```rust,ignore\n# hidden\n" +
			"{{#rustdoc_include ../a.rs:here}}\n```\n</Listing>\n"),
		"a.rs": file("a\nb\n// ANCHOR: here\nc\n// ANCHOR: inner\nd\n// ANCHOR_END: here\ne\n"),
	})
	const first, second = "# One\n\n```text\nb\n# kept\n```\n", "\n```rust\nc\nd\n```\n\n"
	if err != nil || !strings.HasSuffix(book, first+"\n"+second) || !strings.HasSuffix(short, "---\n\n"+second) {
		t.Errorf("got %q, %q and %v", book, short, err)
	}
}

func TestTypstGetsTheSameContent(t *testing.T) {
	got := typstMarkup("## A *b*\n\n- `\"c\"` #1\n\n> [d](https://example.com)\n\n| e |\n|---|\n| f |\n\n```rust\ng\nh\n```\n")
	for _, want := range []string{
		`#heading(level: 2)[A #emph[b];]`, `#list([#raw("\"c\""); \#1],)`, `#quote(block: true)[#link("https://example.com")[d];`,
		`#table(columns: 1, table.header([e],), [f],)`, `#raw(block: true, lang: "rust", "g\nh")`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%s is missing from\n%s", want, got)
		}
	}
}

func TestARatioIsTheMedianOfTheRoundsOwn(t *testing.T) {
	got := table([][]figure{{{"A", "ms", 1, 30}}, {{"A", "ms", 2, 20}}, {{"A", "ms", 4, 100}}})
	if want := "| A | 2 ms | 30 ms | 25.0 | 10.0 to 30.0 |\n"; !strings.HasSuffix(got, want) {
		t.Errorf("got\n%s", got)
	}
}
