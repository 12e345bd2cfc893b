package build

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/pdf"
	"github.com/mdtype/mdtype/internal/picture/mermaid"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/layout"
	"github.com/mdtype/mdtype/site/internal/files"
	"github.com/mdtype/mdtype/site/internal/project"
	"github.com/mdtype/mdtype/themes"
)

// design is how a document will look.
type design struct {
	theme    *themefile.Theme
	settings *settings.Settings
	fonts    *font.Library
	standard pdf.Standard
	mermaid  map[*doc.Node]*mermaid.Diagram
	front    front
}

// settle works out the design, once the front matter is known.
func (b *build) settle(pages []*markup.Page) design {
	var front *data.Node
	if b.project.Book {
		b.messages.Add(b.allowed.addPages(b.project.Pages, pages)...)
	} else {
		front = b.withoutBanner(pages[0])
		b.noteSections(front)
	}
	choices := b.choices(front)
	d, messages := b.design(choices, front)
	b.allowed.everywhere = cmp.Or(d.settings, choices).Allow
	b.messages.Add(messages...)
	return d
}

// noteSections tells an author who has put a part of a theme in front matter where it belongs.
func (b *build) noteSections(front *data.Node) {
	for _, f := range sectionsOf(front).Entries() {
		if f.Value.Kind == data.Map && settings.Canonical(f.Key) == "" {
			b.messages.Add(diag.IgnoredKey.Notef(f.Pos, "%s is a section of a theme, which front matter cannot hold", f.Key).
				WithHint("move it to mdtype.yaml, or to a theme file"))
		}
	}
}

// warmTheme loads the theme of a project that configures nothing, while the project is being found.
func (b *build) warmTheme() {
	bare := new(project.Project)
	guess, _ := b.layer(bare, nil, nil)
	if _, builtIn := themes.Source(guess.Theme); builtIn || guess.Theme == "" {
		b.loadTheme(bare, guess)
	}
}

// warm loads the theme and the fonts that a guess at the settings calls for.
func (b *build) warm(guess *settings.Settings) {
	d, _ := b.design(guess, nil)
	if d.fonts == nil {
		return
	}
	var source []byte
	if pages := b.project.Pages; len(pages) == 1 { // More would keep the cores busy themselves.
		if file, _, err := b.root.Page(pages[0]); err == nil {
			source = file.Text
		}
	}
	layout.Warm(d.theme, d.settings, d.fonts, source)
}

// choices returns the settings without the theme's, which are enough to choose the theme.
func (b *build) choices(front *data.Node) *settings.Settings {
	s, _ := b.layer(b.project, nil, front)
	return s
}

// design leaves fonts nil if any message is an error.
func (b *build) design(choices *settings.Settings, front *data.Node) (design, []diag.Message) {
	var d design
	var messages []diag.Message
	if d.theme, messages = b.loadTheme(b.project, choices); d.theme == nil {
		return d, messages
	}
	s, more := b.layer(b.project, d.theme.Settings, front)
	d.settings, messages = s, slices.Concat(messages, more, s.Check(), s.SetToday(b.Date))
	if s.Standard != "" {
		var err error
		if d.standard, err = pdf.ParseStandard(s.Standard); err != nil {
			messages = append(messages, diag.BadSetting.Errorf(s.Origin["standard"], "%v", err))
		}
	}
	if slices.ContainsFunc(messages, isError) {
		return d, messages
	}
	d.fonts, more = b.loadFonts(s)
	return d, append(messages, more...)
}

// layer applies the layers of settings, from the weakest to the strongest.
func (b *build) layer(p *project.Project, defaults []*data.Node, front *data.Node) (*settings.Settings, []diag.Message) {
	s := settings.Default()
	var messages []diag.Message
	apply := func(layer *data.Node, foreign bool) { messages = append(messages, s.Apply(layer, foreign)...) }
	apply(p.Guessed, true)
	for _, layer := range defaults {
		apply(layer, false)
	}
	apply(p.Site, true)
	apply(SettingsOf(p.Config), false)
	apply(front, true)
	for _, layer := range b.Overrides {
		apply(SettingsOf(layer), false)
	}
	return &s, messages
}

// overrides reports whether the caller has set a key, over whatever the documents say.
func (b *build) overrides(key string) bool {
	return slices.ContainsFunc(b.Overrides, func(layer *data.Node) bool {
		return slices.ContainsFunc(layer.Fields, func(f data.Field) bool { return settings.Canonical(f.Key) == key })
	})
}

// SettingsOf returns a layer without its theme sections.
func SettingsOf(layer *data.Node) *data.Node {
	if layer == nil || layer.Kind != data.Map {
		return layer
	}
	rest := *layer
	rest.Fields = slices.DeleteFunc(slices.Clone(layer.Fields), func(f data.Field) bool { return themefile.IsSection(f.Key) })
	return &rest
}

// sectionsOf returns the theme sections of a layer, or nil if it has none.
func sectionsOf(layer *data.Node) *data.Node {
	fields := slices.DeleteFunc(slices.Clone(layer.Entries()), func(f data.Field) bool { return !themefile.IsSection(f.Key) })
	if len(fields) == 0 {
		return nil
	}
	return &data.Node{Kind: data.Map, Pos: layer.Pos, Fields: fields}
}

type themeKey struct {
	name   string
	file   location   // zero for a built-in theme
	config *diag.File // mdtype.yaml, if it has theme sections

	accent       style.Ink
	accentOfSite bool
	keys         string // those that settings give
}

type loadedTheme struct {
	theme    *themefile.Theme
	messages []diag.Message
	reads    reads
}

func accentOf(p *project.Project) style.Ink {
	s := settings.Default()
	s.Apply(p.Site, true)
	return s.Accent
}

var errTheme = errors.New("the theme has errors")

func (b *build) loadTheme(p *project.Project, choices *settings.Settings) (*themefile.Theme, []diag.Message) {
	name, at := cmp.Or(choices.Theme, themes.Names()[0]), choices.Origin["theme"]
	key := themeKey{name: name, accent: choices.Accent}
	if _, builtIn := themes.Source(name); !builtIn {
		key.file = b.locate(name, at.File)
	}
	extra := []*data.Node{sectionsOf(p.Config)}
	if extra[0] != nil {
		key.config = extra[0].Fields[0].Pos.File
	}
	if len(choices.ThemeKeys) > 0 {
		key.keys, extra = fmt.Sprint(choices.ThemeKeys), append(extra, choices.ThemeLayers()...)
	}
	for _, layer := range b.Overrides {
		extra = append(extra, sectionsOf(layer))
	}
	// An accent that comes from a site's configuration yields to one that the user's theme has.
	var siteAccent *data.Node
	key.accentOfSite = key.accent.Set && key.accent == accentOf(p)
	if key.accentOfSite {
		siteAccent = themefile.AccentLayer(key.accent.Color)
	} else if key.accent.Set {
		extra = append(extra, themefile.AccentLayer(key.accent.Color))
	}
	t, _ := b.themes.Refresh(key, func(old loadedTheme, ok bool) (loadedTheme, error) {
		if ok && old.reads.unchanged(b) {
			return old, nil
		}
		var t loadedTheme
		t.theme, t.messages = themes.LoadOver(siteAccent, name, at, func(name string, from *diag.File) (*diag.File, error) {
			where, pos := key.file, at
			if from != nil {
				where, pos = b.locate(name, from), diag.Pos{File: from}.Find(name)
			}
			file, err := t.reads.text(b, where)
			if err != nil {
				return nil, files.Unreadable(pos, "theme", name, err)
			}
			return file, nil
		}, extra...)
		if t.theme == nil {
			return t, errTheme // Its messages may point at a place that the next edit moves.
		}
		return t, nil
	})
	return t.theme, t.messages
}
