package build

import (
	"cmp"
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
	kin  bool // it was only found beside a file that is named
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
			list = append(list, b.readKin(name, s.Origin[key])...)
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
		library := font.NewBriefLibrary()
		if b.Incremental {
			library = font.NewLibrary()
		}
		for _, f := range list {
			content, err := f.blob.Bytes()
			if err == nil {
				err = library.AddFile(f.name, content)
			}
			if err != nil && !f.kin { // a style that is lost with it is reported if it is used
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
	return fontFile{name: name, pos: pos.Find(name), blob: blob}, err
}

func isFontFile(name string) bool {
	switch strings.ToLower(path.Ext(name)) {
	case ".ttf", ".otf", ".ttc", ".otc", ".woff", ".woff2":
		return true
	}
	return false
}

// readKin reads the files beside a font file whose names are those of its other styles.
func (b *build) readKin(name string, pos diag.Pos) (kin []fontFile) {
	cut := strings.LastIndexAny(name, `/\`) + 1
	folder, own := name[:cut], name[cut:]
	at := b.locate(cmp.Or(folder, "."), pos.File)
	entries, _ := b.reader(at).ReadDir(at.path) // the named file has the error
	for _, entry := range entries {
		if entry.Name() == own || !font.AreKin(own, entry.Name()) {
			continue
		}
		if f, err := b.readFont(folder+entry.Name(), pos); err == nil {
			f.kin = true
			kin = append(kin, f)
		}
	}
	return kin
}
