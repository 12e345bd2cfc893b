package looks_test

import (
	"path/filepath"
	"testing"
	"testing/fstest"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/testkit/pagetest"
	"github.com/mdtype/mdtype/site/internal/build"
	"github.com/mdtype/mdtype/site/internal/diagram"
	"github.com/mdtype/mdtype/themes"
)

// buildFolder builds a folder of names and contents.
func buildFolder(t *testing.T, contents map[string]string) *build.Result {
	t.Helper()
	files := fstest.MapFS{}
	for name, text := range contents {
		files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	session := build.NewSession(build.Options{Diagrams: new(diagram.Renderer), Incremental: true})
	result := session.Build(t.Context(), build.Input{FS: files})
	if result.Document == nil {
		t.Fatal(result.Messages)
	}
	return result
}

func TestThePagesOfASite(t *testing.T) {
	for _, theme := range themes.Names() {
		result := buildFolder(t, map[string]string{
			"mdtype.yaml": "{papersize: 80mm x 150mm, margin: 14mm 9mm, titlepage: false, toc: false, theme: " + theme + "}",
			"SUMMARY.md":  "- [Coast](coast.md)\n  - [Harbours](harbours.md)\n    - [North quay](quay.md)\n",
			"coast.md":    "# Coast\n\nIt runs north.\n",
			"harbours.md": "# Harbours\n\nThere are two.\n\n## Dues\n\nPaid by the foot.\n",
			"quay.md":     "# North quay\n\nFerries leave here.\n\n\\newpage\n\n## Berths\n\nAny that is free.\n",
		})
		pagetest.Match(t, filepath.Join("testdata", "nested."+theme+".png"), pagetest.Sheet(result.Document.Pages), *update)
	}
}

// colorOf returns the colour of the last text that starts with a word.
func colorOf(d *paged.Document, word string) (color draw.Color) {
	for _, page := range d.Pages {
		for _, p := range page.Placements {
			for _, item := range p.Items {
				if text, ok := item.Shape.(*draw.Text); ok && text.Words[0].Text == word {
					color = text.Color
				}
			}
		}
	}
	return color
}

func TestWhoseAccentHolds(t *testing.T) {
	const site = "site_name: Tides\ntheme: {name: material, palette: {primary: red}}"
	navy, green := draw.Color{B: 0x80}, draw.Color{G: 0x64}
	for config, isRight := range map[string]func(draw.Color) bool{
		"":                                 func(c draw.Color) bool { return c.R > 2*c.B && c.ContrastOnWhite() >= 4.5 },
		"colours: {accent: navy}":          func(c draw.Color) bool { return c == navy },
		"theme: house.yaml":                func(c draw.Color) bool { return c == green },
		"theme: house.yaml\naccent: navy":  func(c draw.Color) bool { return c == navy },
		"theme: article\naccent: '000080'": func(c draw.Color) bool { return c == navy },
	} {
		result := buildFolder(t, map[string]string{
			"mkdocs.yml": site, "mdtype.yaml": config, "house.yaml": "accent: darkgreen",
			"docs/index.md": "# Springs\n\n[almanac](https://example.org)",
		})
		if got := colorOf(result.Document, "almanac"); !isRight(got) {
			t.Errorf("with %q a link is %v", config, got)
		}
	}
}

func TestALogoThatCannotBeShownCostsNothingElse(t *testing.T) {
	for logo, want := range map[string]diag.Severity{"gone.png": diag.Warning, "clear.svg": diag.Note} {
		result := buildFolder(t, map[string]string{
			"mdtype.yaml": "title: Tides\nlogo: " + logo, "a.md": "# Springs",
			"clear.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="4" fill="none"/></svg>`,
		})
		if m := result.Messages; len(m) != 1 || m[0].Severity != want || m[0].Pos.File.Name != "mdtype.yaml" {
			t.Errorf("%s: %v", logo, m)
		}
	}
}

func TestATitleIsMarkdownOnlyIfItHasMarkup(t *testing.T) {
	for written, want := range map[string]string{
		"Growth of *Mytilus* in CO$_2$^[Revised.]": "Growth of Mytilus in CO2",
		`One \* two`:                      "One * two",
		"The __init__ method":             "The __init__ method",
		"The <b> and <T> tags":            "The <b> and <T> tags",
		"From $5 to $10 with --all":       "From $5 to $10 with --all",
		"1. snake_case and a * b [draft]": "1. snake_case and a * b [draft]",
	} {
		result := buildFolder(t, map[string]string{"mdtype.yaml": "title: '" + written + "'", "a.md": "Text."})
		if got := result.Document.Title; got != want || len(result.Messages) > 0 {
			t.Errorf("%s gives %q %v", written, got, result.Messages)
		}
	}
}
