package build

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/remote"
	"github.com/mdtype/mdtype/site/internal/running"
)

// furnisher reads the running heads and the layers of the pages, and loads their pictures.
type furnisher struct {
	*build
	design design
	reader running.Reader
	out    doc.Furniture
	// soughtLogo says that the logo was loaded, or that a message says why not.
	soughtLogo bool
}

// readFurniture takes placeholders from the first page's front matter. logo is that of the title.
func (b *build) readFurniture(first *markup.Page, d design, logo *doc.Logo) doc.Furniture {
	s := d.settings
	values := &running.Values{Settings: s, Maps: []*data.Node{s.Variables, first.FrontMatter, b.project.Site}, Today: b.Date}
	f := furnisher{
		build: b, design: d, soughtLogo: !b.Split,
		reader: running.Reader{Values: values, Messages: b.messages},
		out: doc.Furniture{
			Logo:     logo,
			Texts:    map[string][]doc.Inline{},
			Pictures: map[*doc.Image]*draw.Picture{},
			Layers:   map[string]*draw.Picture{},
		},
	}
	if !s.NoRunning {
		for _, r := range []settings.Running{s.Header, s.Footer, s.FirstHeader.Running, s.FirstFooter.Running} {
			for i, written := range r.Parts() {
				f.text(written, r.Origins[i])
			}
		}
		for _, themed := range []string{d.theme.Page.EvenHeader, d.theme.Page.SiteHeader} {
			for _, written := range settings.ThreeParts(themed).Parts() {
				f.text(written, d.theme.PagePos)
			}
		}
	}
	stack, messages := d.theme.PageLayers(s)
	b.messages.Add(messages...)
	for _, l := range stack.Layers {
		f.text(l.Text, l.TextPos)
		if l.Picture != "" {
			image := &doc.Image{Node: doc.Node{Pos: l.PicturePos}, Source: l.Picture}
			f.out.Layers[l.Name] = f.picture(l.Name, image)
		}
	}
	return f.out
}

func (f *furnisher) text(written string, pos diag.Pos) {
	if _, done := f.out.Texts[written]; done || running.IsPlain(written) {
		return
	}
	text := f.reader.Read(written, pos)
	f.out.Texts[written] = text.Inlines
	for _, image := range text.Images {
		f.out.Pictures[image] = f.picture("image", image)
	}
}

// picture returns nil for the logo, which layout has, and after a message for one that cannot be loaded.
func (f *furnisher) picture(what string, image *doc.Image) *draw.Picture {
	source := strings.TrimSpace(image.Source)
	switch address := remote.Address(source); {
	case source == layer.Logo:
		f.needLogo(image.Pos)
	case source == "" || hasScheme(source, "data:"):
		return f.loadImage(nil, image, 0, f.design.settings)
	case address == "":
		if unescaped, err := url.PathUnescape(source); err == nil && what == "image" {
			source = unescaped
		}
		if image.Page > 0 && !strings.Contains(source, "#page=") {
			source += "#page=" + strconv.Itoa(image.Page)
		}
		return f.loadNamed(what, source, image.Pos)
	case f.Fetcher == nil:
		m := diag.RemoteImage.Warningf(image.Pos, "%s %q is remote, so it is left out", what, source)
		f.messages.Add(m.WithHint("--fetch-remote downloads it"))
	default:
		return f.fetchImage(image, address)
	}
	return nil
}

// needLogo warns an author who names a logo and has set none. A theme names one in case there is any.
func (f *furnisher) needLogo(pos diag.Pos) {
	s := f.design.settings
	_, decided := s.Origin["logo"]
	isBuiltIn := pos.File != nil && pos.File.Path == ""
	switch {
	case s.Logo != "" && !f.soughtLogo:
		f.out.Logo, f.soughtLogo = f.loadLogo(s), true
	case !decided && !isBuiltIn && !f.design.theme.Sets(pos):
		m := diag.BadSetting.Warningf(pos, "{logo} is left out, since no logo is set")
		f.messages.Add(m.WithHint("name a picture in the setting logo"))
	}
}

// withoutBanner returns a lone page's front matter. On a page of a blog or a set of slides, a plain
// background is for the screen, and is left out.
func (b *build) withoutBanner(page *markup.Page) *data.Node {
	front := page.FrontMatter
	background := front.Get("background")
	if background == nil || background.Kind != data.Scalar {
		return front
	}
	hasKey := func(key string) bool { return front.Get(key) != nil }
	if !slices.ContainsFunc(strings.Fields(screenKeys), hasKey) {
		return front
	}
	m := diag.IgnoredKey.Notef(background.Pos, "background is taken to be for the screen, since this is a page of a site")
	b.messages.Add(m.WithHint("for paper, write background: {picture: FILE} or {fill: COLOUR}"))
	rest := *front
	rest.Fields = slices.DeleteFunc(slices.Clone(front.Fields), func(f data.Field) bool { return f.Key == "background" })
	return &rest
}

// screenKeys in front matter give away a page of a site, or slides.
const screenKeys = "layout permalink slug categories sidebar_position marp transition"
