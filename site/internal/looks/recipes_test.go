package looks_test

import (
	"image/color"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/testkit/pagetest"
)

const manualFolder = "../../../docs"

// cutMargin matches the 5 mm at the other sides of a page that is cut.
const cutMargin unit.Pt = 14

// view says how a recipe's result is pictured.
type view struct {
	config string // of mdtype.yaml, which the sample's front matter overrides
	scale  float64
	themes []string // to show side by side; "" is the sample's own
	cut    bool     // the page ends under its last ink
}

func viewOf(recipe string) view {
	const (
		sheet = "{papersize: a5, margin: 20mm}"
		card  = "{papersize: 105mm x 70mm, margin: 18mm 9mm}"
		slip  = "{papersize: 105mm x 45mm, margin: 5mm, footer: false, header: false}"
		strip = "{papersize: 105mm x 90mm, margin: 5mm, footer: false, header: false}"
	)
	own := []string{""}
	switch recipe {
	case "logo-and-accent":
		return view{config: sheet, scale: 0.36, themes: []string{"report", "manual", "article", "book"}}
	case "coming-from-eisvogel":
		return view{config: sheet, scale: 0.48, themes: own}
	case "watermark", "letterhead", "header-and-footer":
		return view{config: card, scale: 1.3, themes: own}
	case "first-page":
		return view{config: card, scale: 1.02, themes: own}
	case "links-on-paper":
		return view{config: slip, scale: 1.3, themes: own}
	}
	return view{config: strip, scale: 1.3, themes: own, cut: true}
}

// TestRecipes builds each sample of the manual's page of recipes, which must give no warning, and
// compares the result with the picture that the page shows.
func TestRecipes(t *testing.T) {
	page, err := os.ReadFile(filepath.Join(manualFolder, "recipes.md"))
	if err != nil {
		t.Fatal(err)
	}
	recipe := regexp.MustCompile("(?s)```markdown\n(.*?)```\n\n!\\[[^]]+]\\((img/recipes/[a-z-]+\\.png)\\)")
	recipes := recipe.FindAllStringSubmatch(string(page), -1)
	if fences := strings.Count(string(page), "\n```"); len(recipes) == 0 || fences != 2*len(recipes) {
		t.Fatalf("there are %d samples, and %d of them have a picture", fences/2, len(recipes))
	}
	for _, match := range recipes {
		sample, picture := match[1], match[2]
		name := strings.TrimSuffix(path.Base(picture), ".png")
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			pages := viewOf(name).pages(t, sample)
			sheet := pagetest.SheetOn(color.Gray{Y: 190}, 1, pages)
			pagetest.Match(t, filepath.Join(manualFolder, picture), sheet, *update)
		})
	}
}

func (v view) pages(t *testing.T, sample string) (pages []paged.Page) {
	t.Helper()
	files := fstest.MapFS{"sample.md": {Data: []byte(sample)}, "mdtype.yaml": {Data: []byte(v.config)}}
	assets := os.DirFS("testdata/recipes")
	names, _ := fs.Glob(assets, "*")
	for _, name := range names {
		content, err := fs.ReadFile(assets, name)
		if err != nil {
			t.Fatal(err)
		}
		files[name] = &fstest.MapFile{Data: content}
	}
	for _, theme := range v.themes {
		built := typeset(t, files, "sample.md", theme).Document.Pages
		if len(v.themes) > 1 {
			built = built[:1]
		}
		for _, page := range built {
			if v.cut {
				page.Height = inkDepth(page) + cutMargin
			}
			pages = append(pages, scaled(page, v.scale))
		}
	}
	return pages
}

// inkDepth returns how far down a page its lowest ink lies.
func inkDepth(page paged.Page) unit.Pt {
	const paper = 0xf8 // a level above this is not ink, so the last bits of a faint edge do not count
	picture := pagetest.Render(page)
	last := len(picture.Pix) - 1
	for last > 0 && picture.Pix[last] > paper {
		last--
	}
	return unit.Pt(last / picture.Stride)
}

func scaled(page paged.Page, scale float64) paged.Page {
	whole := &draw.Group{Transform: draw.Scale(scale, scale)}
	for _, p := range page.Placements {
		placed := &draw.Group{Items: p.Items, Transform: draw.Scale(1, 1)}
		whole.Items = append(whole.Items, draw.Item{X: p.X, Y: p.Y, Shape: placed})
	}
	return paged.Page{
		Width:      page.Width * unit.Pt(scale),
		Height:     page.Height * unit.Pt(scale),
		Placements: []paged.Placement{{Items: []draw.Item{{Shape: whole}}}},
	}
}
