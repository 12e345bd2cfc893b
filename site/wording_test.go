package site_test

import (
	"strings"
	"testing"

	"github.com/mdtype/mdtype/site"
)

// wording is a small project, and the pieces of text that its PDF must have.
type wording struct {
	name     string
	files    []string
	settings map[string]string
	want     []string
	warning  string
}

func (c wording) run(t *testing.T) {
	t.Run(c.name, func(t *testing.T) {
		o := site.Options{Settings: c.settings}
		if c.files[0] == "a.md" {
			for i := 0; i < len(c.files); i += 2 {
				o.Paths = append(o.Paths, c.files[i])
			}
		}
		file, warnings := build(t, folder(c.files...), o)
		var words []string
		for page := range file.Pages {
			words = append(words, strings.Fields(file.PageText(page))...)
		}
		text := strings.Join(words, " ")
		for _, want := range c.want {
			if !strings.Contains(text, want) {
				t.Errorf("%q is not in %q", want, text)
			}
		}
		if !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "" {
			t.Errorf("the warnings are %q, want %q", warnings, c.warning)
		}
	})
}

func TestWords(t *testing.T) {
	const body = "\n---\n# Un\n\n![Coque](picture.svg)\n\n:::danger\nGaz\n:::\n"
	for _, c := range []wording{{
		name:  "a map",
		files: []string{"a.md", "---\nlang: fr\ntoc: true\nwords: {contents: Sommaire, Figure: Vue, danger: Alerte}" + body},
		want:  []string{"Sommaire", "Vue 1", "Alerte"},
	}, {
		name:  "pandoc's keys",
		files: []string{"a.md", "---\ntoc: true\ntoc-title: Inside\nfigureTitle: Plate" + body},
		want:  []string{"Inside", "Plate 1", "Danger"},
	}, {
		name:     "layers add up",
		files:    []string{"a.md", "---\ntoc: true\nwords: {contents: Inside, figure: Plate}" + body},
		settings: map[string]string{"words.figure": "View"},
		want:     []string{"Inside", "View 1"},
	}, {
		name: "another language keeps its own",
		files: []string{
			"mdtype.yaml", "words: {note: Mind}", "a.md", "# A\n\n> [!NOTE]\n> One", "b.md", "---\nlang: de\n---\n# B\n\n> [!NOTE]\n> Zwei",
		},
		want: []string{"Mind One", "Hinweis Zwei"},
	}, {
		name:  "a count of words is another tool's",
		files: []string{"a.md", "---\nwords: 1200" + body},
		want:  []string{"Figure 1"},
	}, {
		name:    "a misspelt key",
		files:   []string{"a.md", "---\nwords:\n  figur: Plate" + body},
		warning: `a.md:3:3: warning: words: "figur" is not a generated word`,
	}} {
		c.run(t)
	}
}

func TestVariables(t *testing.T) {
	const matter = "---\nversion: \"2.10\"\nn: 7\n---\n"
	for _, c := range []wording{{
		name:  "front matter",
		files: []string{"a.md", matter + "# Up to {{version}}\n\nIt is v{{ version }}, for ${{ n }}.\n\n- a\n\n    in {{ n }}\n"},
		want:  []string{"Up to 2.10", "v2.10, for $7.", "in 7"},
	}, {
		name: "code keeps its braces",
		files: []string{"a.md", matter + "a `{{ n }}` b \\{{ n }} c <code>{{ n }}</code> {{ none }}\n\n" +
			"    d {{ n }}\n\n```\ne {{ n }}\n```\n"},
		want: []string{"a {{ n }} b {{ n }} c {{ n }} {{ none }}", "d {{ n }}", "e {{ n }}"},
	}, {
		name: "the title block",
		files: []string{"a.md", "---\ntitle: Plan {{ to.name }}\ndate: 2024-03-01\nauthor: [Design, Sales]\n" +
			"variables: {to: {name: \"*Quay*\"}}\n---\nIn {{ title }} of {{ date }} by {{ author }}."},
		want: []string{"Plan Quay Design", "In Plan Quay of 1 March 2024 by Design, Sales."},
	}, {
		name:     "a flag wins",
		files:    []string{"a.md", "---\nvariables: {to: {a: 1, b: 2}}\n---\n{{ to.a }} and {{ to.b }}"},
		settings: map[string]string{"variables.to.b": "3"},
		want:     []string{"1 and 3"},
	}, {
		name:  "the first file speaks for all",
		files: []string{"a.md", matter + "# A", "b.md", "# B\n\nStill {{ version }}."},
		want:  []string{"Still 2.10."},
	}, {
		name: "a page of a site",
		files: []string{
			"mdtype.yaml", "variables: {a: 1, b: 2}", "mkdocs.yml", "site_name: S",
			"docs/index.md", "# A\n\nFirst {{ a }} {{ b }}.", "docs/z.md", "---\nvariables: {b: 3}\n---\n# Z\n\nThen {{ a }} {{ b }}.",
		},
		want: []string{"First 1 2.", "Then 1 3."},
	}, {
		name:  "a site prints what its own tool would",
		files: []string{"mkdocs.yml", "site_name: S", "docs/index.md", "---\ntitle: A\n---\nWrite {{ title }}."},
		want:  []string{"Write {{ title }}."},
	}, {
		name: "a site's templates see them",
		files: []string{
			"mdtype.yaml", "variables: {made: 5}", "mkdocs.yml", "site_name: S\nplugins: [macros]",
			"docs/index.md", "# A\n\n`pin {{ made }}`",
		},
		want: []string{"pin 5"},
	}, {
		name:    "a name with no value",
		files:   []string{"a.md", "---\nvariables: {a: 1}\n---\n${{ secrets.KEY }} and\n{{ b }}."},
		want:    []string{"${{ secrets.KEY }} and {{ b }}."},
		warning: `a.md:5:1: warning: the variable "b" has no value`,
	}} {
		c.run(t)
	}
}

func TestHardBreaks(t *testing.T) {
	for _, c := range []struct {
		matter string
		lines  int
	}{
		{"lang: en", 1},
		{"hard-breaks: true", 3},
		{"breaks: true", 3},
		{"breaks: [2, 4]", 1},
		{"dialect: obsidian", 3},
		{"dialect: obsidian\nhard-breaks: false", 1},
	} {
		files := folder("a.md", "---\nfooter: \"\"\n"+c.matter+"\n---\nOffice\nQuay\nPort\n")
		file, _ := build(t, files, site.Options{Paths: []string{"a.md"}})
		if text := strings.TrimSpace(file.PageText(0)); strings.Count(text, "\n")+1 != c.lines {
			t.Errorf("%q gives %q, want %d lines", c.matter, text, c.lines)
		}
	}
}

func TestPrintLinks(t *testing.T) {
	const on = "---\nprint-links: true\n---\n"
	for _, c := range []wording{{
		name:  "inside the book",
		files: []string{"a.md", on + "See [the end](#end) and @fig:a.\n\n\\newpage\n\n# End\n\n![Hull](picture.svg){#fig:a}\n"},
		want:  []string{"See the end (page 2) and Figure 1 (page 2)."},
	}, {
		name: "a section has one note for an address",
		files: []string{"a.md", on + "[a](https://a.example/x), [b](https://a.example/x)[^n], <https://c.example>, " +
			"[c.example](https://c.example/), [us](mailto:desk@a.example).\n\n# Next\n\n[d](https://a.example/x)\n\n" +
			"[^n]: See [e](https://e.example).\n"},
		want: []string{
			"a1", "b1,2", "https://c.example, c.example, us3", "1 https://a.example/x", "See e (https://e.example).",
			"3 desk@a.example", "d4", "4 https://a.example/x",
		},
	}, {
		name:    "a reference that leads nowhere",
		files:   []string{"a.md", on + "See @fig:none here."},
		want:    []string{"See @fig:none here."},
		warning: "reference to",
	}} {
		c.run(t)
	}
}

func TestNumberedNames(t *testing.T) {
	const body = `theme: book
title: T
print-links: true
---
# Egy {#sec:a}

![Hull](picture.svg){#fig:a}

::: {#fig:b}
![Bow](picture.svg){#fig:c}
![Stern](picture.svg)

Both
:::

::: theorem {#thm:a}
True.
:::

1. One {#item:a}

A @sec:a, B @fig:c, C @thm:a, D @item:a.
`
	for _, c := range []wording{{
		name:  "English",
		files: []string{"a.md", "---\n" + body},
		want:  []string{"Chapter 1 Egy", "Figure 1.1. Hull", "Theorem 1", "A Chapter 1 (page 1)", "B Figure 1.2a", "D Item 1"},
	}, {
		name:  "Hungarian",
		files: []string{"a.md", "---\nlang: hu\n" + body},
		want:  []string{"1. fejezet Egy", "1.1. ábra. Hull", "1. tétel. True", "A 1. fejezet (1. oldal)", "B 1.2a. ábra", "D 1. pont"},
	}, {
		name:  "one stop serves twice",
		files: []string{"a.md", "---\nlang: lt\n" + body},
		want:  []string{"1.1 pav. Hull", "B 1.2a pav. ("},
	}, {
		name:  "another word keeps the order",
		files: []string{"a.md", "---\nlang: hu\nwords: {figure: kép}\n" + body},
		want:  []string{"1.1. kép. Hull"},
	}, {
		name:  "an author's forms",
		files: []string{"a.md", "---\nwords: {chapter: 'The #1st watch', page: 'p. #1', theorem: 'Rule | #1, a rule'}\n" + body},
		want:  []string{"The 1st watch Egy", "A The 1st watch (p. 1)", "1, a rule. True"},
	}} {
		c.run(t)
	}
}
