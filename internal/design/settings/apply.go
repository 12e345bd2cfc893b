package settings

import (
	"errors"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// formatVersion is the latest value of the key version that this program understands.
const formatVersion = 1

// Keys returns the name of every setting.
func Keys() []string {
	return strings.Fields(`title subtitle author date abstract keywords lang
		papersize landscape margin fontsize linestretch columns twoside justify hyphenate
		mainfont sansfont monofont mathfont fallbackfonts
		toc toc-depth numbersections number-depth titlepage cover header footer
		paragraph-numbers line-numbers macros theme standard dialect chapters site-url version`)
}

// Canonical returns the name of the setting that a key sets, or "" if it sets none.
func Canonical(key string) string {
	switch key = squeeze(key); key {
	case "tocdepth":
		return "toc-depth"
	case "numberdepth", "secnumdepth":
		return "number-depth"
	case "paragraphnumbers":
		return "paragraph-numbers"
	case "linenumbers":
		return "line-numbers"
	case "siteurl":
		return "site-url"
	case "authors":
		return "author"
	case "language":
		return "lang"
	case "paper", "pagesize":
		return "papersize"
	case "margins", "margintop", "marginright", "marginbottom", "marginleft", "margininner", "marginouter", "geometry":
		return "margin"
	case "headerleft", "headercenter", "headercentre", "headerright":
		return "header"
	case "footerleft", "footercenter", "footercentre", "footerright":
		return "footer"
	case "tableofcontents":
		return "toc"
	case "coverimage":
		return "cover"
	case "mainfontfallback", "cjkmainfont":
		return "fallbackfonts"
	case "title", "subtitle", "author", "date", "abstract", "keywords", "lang", "papersize", "landscape",
		"margin", "fontsize", "linestretch", "columns", "twoside", "justify", "hyphenate", "classoption",
		"mainfont", "sansfont", "monofont", "mathfont", "fallbackfonts", "toc", "numbersections",
		"titlepage", "cover", "header", "footer", "macros", "theme", "standard", "dialect", "chapters", "version":
		return key
	}
	return ""
}

// squeeze drops the case and the separators of a key, which no two tools agree on.
func squeeze(key string) string {
	return strings.ToLower(strings.Map(func(r rune) rune {
		if r == '-' || r == '_' || r == '.' || r == ' ' {
			return -1
		}
		return r
	}, key))
}

// Apply sets what a layer sets. A value that is wrong changes nothing. The layer may be nil.
//
// A foreign layer, such as front matter, is shared with other tools and never fails a build: an
// unknown key or a value of another shape is ignored in silence, and a wrong value is a warning.
func (s *Settings) Apply(layer *data.Node, foreign bool) []diag.Message {
	if layer == nil || layer.Kind == data.Null || foreign && layer.Kind != data.Map {
		return nil
	}
	if layer.Kind != data.Map {
		return []diag.Message{diag.BadSetting.Errorf(layer.Pos, "settings are lines of the form \"key: value\"")}
	}
	if v := layer.Get("version"); v != nil && !foreign {
		// The other keys of a later format may mean something else, so they get no message.
		if err := checkVersion(v); err != nil {
			return []diag.Message{describe("version", v, err)}
		}
	}
	// Copies of the settings share the map.
	origin := make(map[string]diag.Pos, len(s.Origin)+len(layer.Fields))
	maps.Copy(origin, s.Origin)
	s.Origin = origin

	var messages []diag.Message
	seen := make(map[string]bool, len(layer.Fields))
	for _, f := range layer.Fields {
		key, spelling := Canonical(f.Key), squeeze(f.Key)
		if foreign && (key == "" || notOurs(spelling, f.Value)) {
			continue
		}
		if foreign && key == "theme" && !isOurTheme(f.Value.Text) {
			messages = append(messages, misspeltTheme(f.Value)...)
			continue
		}
		if key == "" {
			messages = append(messages, diag.BadSetting.Errorf(f.Pos, "unknown setting %q", f.Key).
				WithHint("the nearest is %q", diag.Nearest(strings.ToLower(f.Key), Keys())))
			continue
		}
		if f.Value.Kind == data.Null && !isText(key) {
			continue
		}
		// Flags have no file, and there it is usual for the last one to win.
		if seen[spelling] && f.Pos.File != nil && f.Pos.File.Path != "" {
			messages = append(messages, diag.BadSetting.Warningf(f.Pos, "%s is set twice; the last value counts", f.Key))
		}
		seen[spelling] = true
		switch err := s.set(key, spelling, f.Value); {
		case err == nil:
			s.Origin[key] = f.Value.Pos
		case !foreign:
			messages = append(messages, describe(f.Key, f.Value, err))
		case !isShapeError(err):
			m := describe(f.Key, f.Value, err)
			m.Severity = diag.Warning
			messages = append(messages, m)
		}
	}
	s.finish()
	return messages
}

// finish works out what depends on more than one key.
func (s *Settings) finish() {
	if s.day != (day{}) {
		s.Date = s.day.spell(s.Lang)
	}
	if s.landscape && s.Paper.Width < s.Paper.Height {
		s.Paper.Width, s.Paper.Height = s.Paper.Height, s.Paper.Width
	}
}

// isText reports whether a key holds words, so that no value at all is a way to clear it.
func isText(key string) bool {
	return slices.Contains([]string{"title", "subtitle", "author", "date", "abstract", "keywords", "header", "footer", "cover"}, key)
}

// notOurs recognises front matter that has one of our keys, but surely another tool's meaning.
func notOurs(spelling string, v *data.Node) bool {
	text := strings.ToLower(v.Text)
	switch spelling {
	case "version", "chapters", "language", "paper", "coverimage":
		return true
	case "standard":
		return v.Kind != data.List && !strings.Contains(text, "ua-") && !strings.HasPrefix(text, "a-")
	case "cover":
		// Blogs give the address of a banner.
		return strings.Contains(text, "://")
	}
	return false
}

func builtInThemes() []string { return []string{"manual", "article", "book"} }

func isOurTheme(name string) bool {
	ext := strings.ToLower(path.Ext(name))
	return ext == ".yaml" || ext == ".yml" || slices.Contains(builtInThemes(), name)
}

// misspeltTheme tells a slip from the name of another tool's theme, which gets no message.
func misspeltTheme(v *data.Node) []diag.Message {
	near := diag.Likely(strings.ToLower(v.Text), builtInThemes())
	if near == "" {
		return nil
	}
	return []diag.Message{diag.BadSetting.Warningf(v.Pos, "theme: unknown theme %q", v.Text).WithHint("did you mean %q?", near)}
}

func (s *Settings) set(key, spelling string, v *data.Node) error {
	switch key {
	case "title":
		return assign(&s.Title)(line(v))
	case "subtitle":
		return assign(&s.Subtitle)(line(v))
	case "author":
		return assign(&s.Authors)(authors(v))
	case "date":
		return s.setDate(v)
	case "abstract":
		return assign(&s.Abstract)(text(v))
	case "keywords":
		return assign(&s.Keywords)(commaList(v))
	case "lang":
		return assign(&s.Lang)(languageTag(v))
	case "papersize":
		return assign(&s.Paper)(paper(v))
	case "landscape":
		return s.setLandscape(v)
	case "margin":
		return s.setMargin(spelling, v)
	case "classoption":
		return s.setClassOptions(v)
	case "fontsize":
		return assign(&s.FontSize)(fontSize(v))
	case "linestretch":
		return assign(&s.LineStretch)(number(v, minLineStretch, maxLineStretch))
	case "columns":
		return assign(&s.Columns)(whole(v, 1, maxColumns))
	case "twoside":
		return assign(&s.TwoSide)(boolean(v))
	case "justify":
		return assign(&s.Justify)(boolean(v))
	case "hyphenate":
		return assign(&s.Hyphenate)(boolean(v))
	case "mainfont":
		return assign(&s.MainFont)(name(v))
	case "sansfont":
		return assign(&s.SansFont)(name(v))
	case "monofont":
		return assign(&s.MonoFont)(name(v))
	case "mathfont":
		return assign(&s.MathFont)(name(v))
	case "fallbackfonts":
		return s.setFallbacks(spelling, v)
	case "toc":
		return assign(&s.TOC)(boolean(v))
	case "toc-depth":
		return assign(&s.TOCDepth)(whole(v, 0, maxLevel))
	case "numbersections":
		return assign(&s.NumberSections)(boolean(v))
	case "number-depth":
		return assign(&s.NumberDepth)(whole(v, 0, maxLevel))
	case "titlepage":
		return assign(&s.TitlePage)(boolean(v))
	case "cover":
		return assign(&s.Cover)(optionalName(v))
	case "header":
		return s.Header.set(strings.TrimPrefix(spelling, key), v)
	case "footer":
		return s.Footer.set(strings.TrimPrefix(spelling, key), v)
	case "paragraph-numbers":
		return assign(&s.ParagraphNumbers)(boolean(v))
	case "line-numbers":
		return assign(&s.LineNumbers)(boolean(v))
	case "macros":
		return s.addMacros(v)
	case "theme":
		return assign(&s.Theme)(name(v))
	case "standard":
		return assign(&s.Standard)(standard(v))
	case "dialect":
		return assign(&s.Dialect)(dialectName(v))
	case "site-url":
		return assign(&s.SiteURL)(webAddress(v))
	case "chapters":
		s.Chapters = v
	}
	return nil
}

// assign returns a function that stores a reader's result, unless that failed.
func assign[T any](field *T) func(T, error) error {
	return func(value T, err error) error {
		if err == nil {
			*field = value
		}
		return err
	}
}

// shapeError says what a value should have been, where it is a list or a map that we cannot use.
type shapeError string

func (e shapeError) Error() string { return "expected " + string(e) }

func isShapeError(err error) bool {
	_, ok := errors.AsType[shapeError](err)
	return ok
}

// describe makes a message of what is wrong with a key's value.
func describe(key string, v *data.Node, err error) diag.Message {
	m, ok := errors.AsType[diag.Message](err)
	if !ok {
		m = diag.BadSetting.Errorf(v.Pos, "%v", err)
	}
	m.Text = key + ": " + m.Text
	return m
}
