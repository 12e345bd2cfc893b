package looks_test

import (
	"image/color"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/testkit/mdtest"
	"github.com/mdtype/mdtype/internal/testkit/pagetest"
)

const repository = "../../.."

// cutMargin matches the 5 mm at the other sides of a page that is cut.
const cutMargin unit.Pt = 14

// The papers on which samples are pictured, as lines of mdtype.yaml, which front matter overrides.
const (
	sheet  = "papersize: a5\nmargin: 20mm\n"
	novel  = "papersize: 120mm x 172mm\nmargin: 15mm 12mm 17mm\n"
	pocket = "papersize: 105mm x 148mm\nmargin: 12mm 10mm 15mm\n"
	card   = "papersize: 105mm x 70mm\nmargin: 18mm 9mm\n"
	slip   = "papersize: 105mm x 45mm\nmargin: 5mm\nfooter: false\nheader: false\n"
	strip  = "papersize: 105mm x 90mm\nmargin: 5mm\nfooter: false\nheader: false\n"
)

// view says how a sample's result is pictured.
type view struct {
	paper  string
	scale  float64
	themes []string // to show one page of each side by side; none shows all pages in the sample's own
	covers bool     // that page is the first, and not the last
	cut    bool     // the page ends under its last ink
}

func viewOf(picture string) view {
	switch strings.TrimSuffix(path.Base(picture), ".png") {
	case "themes":
		return view{paper: novel, scale: 1.14, themes: []string{"manual", "article", "book", "report"}}
	case "site":
		return view{paper: pocket, scale: 1.3}
	case "logo-and-accent":
		return view{paper: sheet, scale: 0.36, themes: []string{"report", "manual", "article", "book"}, covers: true}
	case "coming-from-eisvogel":
		return view{paper: sheet, scale: 0.48}
	case "watermark", "letterhead", "header-and-footer":
		return view{paper: card, scale: 1.3}
	case "first-page":
		return view{paper: card, scale: 1.02}
	case "links-on-paper":
		return view{paper: slip, scale: 1.3}
	}
	return view{paper: strip, scale: 1.3, cut: true}
}

// picture is one in the manual, with the project that it shows.
type picture struct {
	file   string // from the manual's folder
	files  fstest.MapFS
	config string
	source string
}

// picturesInTheManual lists two examples, and each Markdown sample that has a picture under it.
func picturesInTheManual(t *testing.T) []picture {
	t.Helper()
	examples := filepath.Join(repository, "examples")
	pictures := []picture{
		{file: "img/themes.png", files: filesIn(t, examples), source: "notes.md"},
		{file: "img/site.png", files: filesIn(t, filepath.Join(examples, "site")), source: "."},
	}
	for _, s := range mdtest.Samples(t, repository) {
		if s.Page == "recipes.md" && s.Picture == "" {
			t.Errorf("%s has no picture", s.Name())
		}
		if s.Lang != "markdown" || s.Picture == "" || s.Page == "README.md" {
			continue
		}
		files := filesIn(t, "testdata/recipes")
		files["sample.md"] = &fstest.MapFile{Data: []byte(s.Text)}
		pictures = append(pictures, picture{file: s.Picture, files: files, config: s.Config, source: "sample.md"})
	}
	return pictures
}

// TestManualPictures builds what each picture of the manual shows, which must give no warning, and
// compares the two.
func TestManualPictures(t *testing.T) {
	manual := filepath.Join(repository, "docs")
	pictures := picturesInTheManual(t)
	for _, p := range pictures {
		t.Run(path.Base(p.file), func(t *testing.T) {
			t.Parallel()
			drawn := pagetest.SheetOn(color.Gray{Y: 190}, 1, viewOf(p.file).pages(t, p))
			pagetest.Match(t, filepath.Join(manual, p.file), drawn, *update)
		})
	}
	for name := range filesIn(t, filepath.Join(manual, "img")) {
		if !slices.ContainsFunc(pictures, func(p picture) bool { return p.file == "img/"+name }) {
			t.Errorf("no sample makes docs/img/%s, so it cannot be redrawn", name)
		}
	}
}

func filesIn(t *testing.T, folder string) fstest.MapFS {
	t.Helper()
	files, disk := fstest.MapFS{}, os.DirFS(folder)
	err := fs.WalkDir(disk, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(disk, name)
		files[name] = &fstest.MapFile{Data: content}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func (v view) pages(t *testing.T, p picture) []paged.Page {
	t.Helper()
	p.files["mdtype.yaml"] = &fstest.MapFile{Data: []byte(v.paper + p.config)}
	var pages []paged.Page
	if len(v.themes) == 0 {
		pages = typeset(t, p.files, p.source, "").Document.Pages
	}
	for _, theme := range v.themes {
		built := typeset(t, p.files, p.source, theme).Document.Pages
		if v.covers {
			built = built[:1]
		}
		pages = append(pages, built[len(built)-1])
	}
	for i, page := range pages {
		if v.cut {
			page.Height = inkDepth(page) + cutMargin
		}
		pages[i] = scaled(page, v.scale)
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
