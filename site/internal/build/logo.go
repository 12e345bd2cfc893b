package build

import (
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/picture"
)

// loadLogo returns nil, after a message, for a logo that cannot be read or would not show.
func (b *build) loadLogo(s *settings.Settings) *doc.Logo {
	pos := s.Origin["logo"]
	drawing := b.loadNamed("logo", s.Logo, pos)
	if drawing == nil {
		return nil
	}
	tone, _ := b.tones.Get(drawing, func() (picture.Tone, error) { return picture.ToneOf(drawing), nil })
	if tone == picture.Blank {
		b.messages.Add(diag.BadImage.Notef(pos, "logo %q shows nothing, so it is left out", s.Logo).
			WithHint("name another picture in the setting logo"))
		return nil
	}
	return &doc.Logo{Picture: drawing, Pale: tone == picture.Pale}
}
