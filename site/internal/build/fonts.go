package build

import (
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/site/internal/files"
)

type fontFile struct {
	name string // as the settings have it
	pos  diag.Pos
	blob files.Blob
}

// loadFonts returns a library with the font files and fallbacks that the settings name. A change
// to them gives a new library, so that nothing shaped with the old ones survives.
func (b *build) loadFonts(s *settings.Settings) (*font.Library, []diag.Message) {
	var list []fontFile
	var messages []diag.Message
	add := func(key string, names ...string) {
		for _, name := range names {
			if !isFontFile(name) {
				continue
			}
			f, err := b.readFont(name, s.Origin[key])
			if err != nil {
				messages = append(messages, files.Unreadable(f.pos, "font file", name, err))
			}
			list = append(list, f)
			for _, sibling := range styleFiles(name) {
				if f, err := b.readFont(sibling, f.pos); err == nil {
					list = append(list, f)
				}
			}
		}
	}
	add("mainfont", s.MainFont)
	add("sansfont", s.SansFont)
	add("monofont", s.MonoFont)
	add("mathfont", s.MathFont)
	add("fallbackfonts", s.FallbackFonts...)
	if messages != nil {
		return nil, messages
	}

	key := slices.Clone(s.FallbackFonts)
	for _, f := range list {
		key = append(key, f.name, string(f.blob.Sum[:]))
	}
	library, err := b.fonts.Get(strings.Join(key, "\x00"), func() (*font.Library, error) {
		library := font.NewLibrary()
		for _, f := range list {
			content, err := f.blob.Bytes()
			if err == nil {
				err = library.AddFile(f.name, content)
			}
			if err != nil {
				return nil, diag.MissingFont.Errorf(f.pos, "font file %q cannot be used: %v", f.name, err)
			}
		}
		library.SetFallbacks(s.FallbackFonts)
		return library, nil
	})
	if err != nil {
		return nil, []diag.Message{files.Unreadable(diag.Pos{}, "font file", "", err)}
	}
	return library, nil
}

func (b *build) readFont(name string, pos diag.Pos) (fontFile, error) {
	at := b.locate(name, pos.File)
	blob, err := b.reader(at).Blob(at.path)
	return fontFile{name, pos.Find(name), blob}, err
}

func isFontFile(name string) bool {
	switch strings.ToLower(path.Ext(name)) {
	case ".ttf", ".otf", ".ttc", ".otc", ".woff", ".woff2":
		return true
	}
	return false
}

// styleFiles returns the names that foundries give to the bold and italic files beside a regular one.
func styleFiles(name string) []string {
	ext := path.Ext(name)
	stem := strings.TrimSuffix(name, ext)
	styles := "-Bold -Italic -BoldItalic -It -BoldIt -Oblique -BoldOblique"
	if lower, ok := strings.CutSuffix(stem, "-regular"); ok {
		stem, styles = lower, strings.ToLower(styles)
	}
	var names []string
	for style := range strings.FieldsSeq(styles) {
		names = append(names, strings.TrimSuffix(stem, "-Regular")+style+ext)
	}
	return names
}
