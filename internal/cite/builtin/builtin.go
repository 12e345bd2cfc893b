// Package builtin holds the citation styles and the locales that come with mdtype. They are the Citation
// Style Language project's files, unchanged, and each is unpacked when it is first asked for.
package builtin

import (
	"archive/zip"
	_ "embed"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/mdtype/mdtype/internal/cite/csl"
)

//go:generate go run ./packstyles

//go:embed styles.zip
var packed string

// DefaultStyle is the style of a document that names none.
const DefaultStyle = "chicago-author-date"

// styles has our name of each style, and its name in the CSL project.
var styles = [...]struct{ name, file string }{
	{"apa", "apa"},
	{DefaultStyle, "chicago-author-date"},
	{"chicago-notes", "chicago-fullnote-bibliography"},
	{"ieee", "ieee"},
	{"mla", "modern-language-association"},
	{"nature", "nature"},
	{"vancouver", "vancouver"},
}

// StyleNames lists the styles.
func StyleNames() []string {
	var names []string
	for _, s := range &styles {
		names = append(names, s.name)
	}
	return names
}

// Style returns a style by our name for it or by the CSL project's, or nil.
func Style(name string) *csl.Style {
	for _, s := range &styles {
		if name == s.name || name == s.file {
			return load("styles/"+s.file+".csl", csl.ParseStyle)
		}
	}
	return nil
}

const (
	localePrefix   = "locales/locales-"
	fallbackLocale = "en-US"
)

// Locale returns a style's locale for a BCP 47 tag. American English fills any gap.
func Locale(style *csl.Style, tag string) *csl.Locale {
	primary, dialect := dialects(tag)
	var files []*csl.Locale
	for _, name := range slices.Compact([]string{fallbackLocale, primary, dialect}) {
		if name != "" {
			files = append(files, load(localePrefix+name+".xml", csl.ParseLocale))
		}
	}
	if dialect == "" {
		dialect = tag
	}
	return style.Localize(dialect, files...)
}

// dialects returns the main locale of a tag's language, and the one that is nearest to the tag. Both are
// empty for a language that has none.
func dialects(tag string) (primary, nearest string) {
	subtags := strings.Split(strings.ToLower(strings.ReplaceAll(tag, "_", "-")), "-")
	if subtags[0] == "no" {
		subtags[0] = "nb"
	}
	if slices.Contains(subtags, "hant") || slices.Contains(subtags, "hk") {
		subtags = append(subtags, "tw")
	}
	for _, f := range archive().File {
		name := strings.TrimSuffix(strings.TrimPrefix(f.Name, localePrefix), ".xml")
		language, region, _ := strings.Cut(strings.ToLower(name), "-")
		if language != subtags[0] || !strings.HasPrefix(f.Name, localePrefix) {
			continue
		}
		if primary == "" || language == region || name == fallbackLocale {
			primary = name
		}
		if slices.Contains(subtags[1:], region) {
			nearest = name
		}
	}
	if nearest == "" {
		nearest = primary
	}
	return primary, nearest
}

var archive = sync.OnceValue(func() *zip.Reader {
	return must(zip.NewReader(strings.NewReader(packed), int64(len(packed))))
})

// loaded holds what each file was parsed to.
var loaded sync.Map

func load[T any](name string, parse func([]byte) (*T, error)) *T {
	if known, ok := loaded.Load(name); ok {
		return known.(*T)
	}
	parsed := must(parse(must(fs.ReadFile(archive(), name))))
	loaded.Store(name, parsed)
	return parsed
}

// must is for faults of the embedded files, all of which a test reads.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
