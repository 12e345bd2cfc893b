package layer

import (
	"errors"
	"maps"
	"slices"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
)

// The names of the layers that settings fill.
const (
	Background      = "background"
	FaintBackground = "page-background"
	FirstBackground = "first-background"
	TitleColor      = "titlepage-color"
	TitleBackground = "titlepage-background"
	Watermark       = "watermark"
)

// Declared is a layer as a theme wrote it.
type Declared struct {
	Name string
	Keys template.Keys
}

// Template returns the keys of a layer.
func Template() *template.Template[Layer] { return template.New[Layer]("a layer") }

// standardKeys returns the defaults of a layer that a setting fills, as names and values in turn.
func standardKeys(name string, hasPicture bool) []string {
	switch name {
	case Background:
		return []string{"pages", "-cover", "fit", "cover"}
	case FaintBackground:
		return []string{"pages", "-cover", "fit", "cover", "opacity", "0.2"}
	case FirstBackground:
		return []string{"pages", "first", "fit", "cover"}
	case TitleColor, TitleBackground:
		return []string{"pages", "title", "fit", "cover"}
	case Watermark:
		// A light grey shows on white paper and on a dark cover alike.
		keys := []string{"depth", "middle", "fit", "contain", "font", "sans bold /1.05 darkgray"}
		if hasPicture {
			return append(keys, "left", "20%", "right", "20%", "top", "20%", "bottom", "20%", "opacity", "0.14")
		}
		return append(keys, "left", "12%", "right", "12%", "top", "15%", "bottom", "15%", "opacity", "0.3", "angle", "diagonal")
	}
	return nil
}

// Stack is the layers of a document, from the lowest of each depth.
type Stack struct {
	Layers []*Layer
	// OwnTitlePage says that settings paint the title page, in place of the theme.
	OwnTitlePage bool
}

// NewStack lays the keys that settings give over a theme's layers. A wrong value is left out, with a warning.
func NewStack(themed []Declared, set map[string]template.Keys, sheet *style.Sheet) (Stack, []diag.Message) {
	if len(themed)+len(set) == 0 {
		return Stack{}, nil
	}
	b := stackBuilder{template: Template(), sheet: sheet, themed: themed, set: set}
	names := []string{Background, FaintBackground, FirstBackground, TitleColor, TitleBackground}
	for _, d := range themed {
		if standardKeys(d.Name, false) == nil {
			names = append(names, d.Name)
		}
	}
	s := Stack{OwnTitlePage: set[TitleColor] != nil || set[TitleBackground] != nil}
	var taken Kind // the pages that have a background of their own
	if set[FirstBackground] != nil {
		taken = FirstPage
	}
	for _, name := range append(names, Watermark) {
		l := b.build(name)
		paintsTitlePage := l.Pages.of == TitlePage && l.isGround()
		if paintsTitlePage || s.OwnTitlePage {
			taken |= TitlePage
		}
		if replaced := paintsTitlePage && s.OwnTitlePage && set[name] == nil; !replaced && !l.Empty() {
			s.Layers = append(s.Layers, l)
		}
	}
	for _, l := range s.Layers {
		if l.Name == Background || l.Name == FaintBackground {
			l.Pages.except |= taken
		}
	}
	return s, b.messages
}

type stackBuilder struct {
	template *template.Template[Layer]
	sheet    *style.Sheet
	themed   []Declared
	set      map[string]template.Keys
	messages []diag.Message
}

func (b *stackBuilder) build(name string) *Layer {
	keys := template.Keys{}
	if i := slices.IndexFunc(b.themed, func(d Declared) bool { return d.Name == name }); i >= 0 {
		maps.Copy(keys, b.themed[i].Keys)
	}
	for _, key := range slices.Sorted(maps.Keys(b.set[name])) {
		b.warn(name, b.template.Set(keys, key, b.set[name][key], b.sheet))
	}
	defaults := template.Keys{}
	for pair := range slices.Chunk(standardKeys(name, keys["picture"].Text != ""), 2) {
		defaults[pair[0]] = template.Value{Text: pair[1]}
	}
	// Where the keys give a side and a size, the standard box must not outvote them.
	for _, axis := range [...][3]string{{"left", "width", "right"}, {"top", "height", "bottom"}} {
		if keys[axis[1]].Text != "" && keys[axis[2]].Text != "" {
			delete(defaults, axis[0])
		}
	}
	l, err := b.template.Build(b.sheet, keys, defaults)
	if err != nil {
		b.warn(name, err)
		return new(Layer)
	}
	l.Name, l.PicturePos, l.TextPos = name, keys["picture"].Pos, keys["text"].Pos
	return &l
}

func (b *stackBuilder) warn(name string, err error) {
	if m, ok := errors.AsType[diag.Message](err); ok {
		b.messages = append(b.messages, diag.BadSetting.Warningf(m.Pos, "%s: %s", name, m.Text))
	}
}

// Find returns the layer that has a name, or nil.
func (s Stack) Find(name string) *Layer {
	if i := slices.IndexFunc(s.Layers, func(l *Layer) bool { return l.Name == name }); i >= 0 {
		return s.Layers[i]
	}
	return nil
}

// Ground returns the colour under a point of a page. It is not known where a picture lies there.
func (s Stack) Ground(page Kind, paper Paper, at draw.Point) (color draw.Color, known bool) {
	const faint = 0.5 // a picture below this opacity leaves what is under it to set the tone
	color, known = draw.White(), true
	for _, l := range s.Layers {
		if l.Depth == Front || !l.isGround() || !l.Pages.Has(page) || !l.Box(paper).holds(at) {
			continue
		}
		if l.Fill.Set {
			color = color.Mix(l.Fill.Color, float64(l.Opacity))
		}
		if l.Opacity >= faint {
			known = l.Picture == "" || l.Picture == Logo
		}
	}
	return color, known
}
