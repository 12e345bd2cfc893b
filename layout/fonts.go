package layout

import (
	"errors"
	"strings"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/layout/internal/fontuse"
)

const listHint = "`mdtype fonts` lists the families; a font file's path works too"

// fontSetting is one font that the settings name.
type fontSetting struct {
	key, family string
	class       font.Class
}

func (job *Job) textFonts() []fontSetting {
	s := job.Settings
	return []fontSetting{
		{"mainfont", s.MainFont, font.Serif}, {"sansfont", s.SansFont, font.Sans}, {"monofont", s.MonoFont, font.Mono},
	}
}

func (job *Job) fallbackFonts() (list []fontSetting) {
	for _, family := range job.Settings.FallbackFonts {
		list = append(list, fontSetting{key: "fallbackfonts", family: family})
	}
	return list
}

// fault returns why a font is not used, as the end of a sentence about it, or "".
func (job *Job) fault(f fontSetting) string {
	if f.family == "" {
		return ""
	}
	switch err := job.Fonts.Check(f.family); {
	case err == nil:
		return ""
	case errors.Is(err, font.ErrNotFound):
		return "not found"
	default:
		return "cannot be used: " + err.Error()
	}
}

func (job *Job) checkFonts() {
	for _, f := range job.textFonts() {
		if fault := job.fault(f); fault != "" {
			job.Messages.Add(diag.MissingFont.Warningf(job.Settings.Origin[f.key],
				"%s: font %q %s; a built-in one is used", f.key, f.family, fault).WithHint(listHint))
		}
	}
}

// reportFonts tells where the fonts on the pages are not what the settings ask for.
func (job *Job) reportFonts(d *paged.Document) {
	var use fontuse.Use
	if !job.Fonts.IsPlain() {
		use = fontuse.Of(d)
	}
	needed := ""
	for _, flaw := range use.Flaws {
		switch flaw.Kind {
		case font.MissingStyle:
			job.reportStyle(flaw)
		case font.Undrawable:
			job.Messages.Add(diag.MissingGlyph.Warningf(job.origin(flaw.Family),
				"font %q cannot draw %q: %s", flaw.Family, flaw.Example, flaw.Detail).
				WithHint("the next font that has it stands in; choose another font, or a sound copy of this one"))
		case font.LostFallback:
			needed = flaw.Example
		}
	}
	for _, f := range job.fallbackFonts() {
		job.reportFallback(f, needed)
	}
	for _, face := range use.Faces {
		job.reportFace(face)
	}
}

// reportFallback warns only if some text was needed from the fallbacks and none of them had it.
func (job *Job) reportFallback(f fontSetting, needed string) {
	fault := job.fault(f)
	if fault == "" {
		return
	}
	pos := job.Settings.Origin[f.key].Find(f.family)
	m := diag.MissingFont.Notef(pos, "%s: font %q %s; no text needed it", f.key, f.family, fault)
	if needed != "" {
		m = diag.MissingFont.Warningf(pos, "%s: font %q %s; text such as %q is left to other fonts",
			f.key, f.family, fault, needed)
	}
	job.Messages.Add(m.WithHint(listHint))
}

// reportStyle warns where emphasis is lost. In code, and as small capitals, a style only decorates,
// and a script without capitals seldom has an italic that could be added.
func (job *Job) reportStyle(flaw fontuse.Flaw) {
	for _, f := range job.textFonts() {
		if f.family != flaw.Family || f.class != flaw.Class {
			continue
		}
		m := diag.MissingStyle.Warningf(job.Settings.Origin[f.key], "%s: font %q has no %s, so text such as %q is set without",
			f.key, f.family, strings.ToLower(flaw.Detail), flaw.Example).
			WithHint("install that style or put its file beside the regular one, or choose a family that has it")
		if flaw.Detail == font.SmallCapitals {
			m.Severity, m.Hint = diag.Note, "choose a family that has them"
		}
		if f.class == font.Mono || !flaw.Cased && flaw.Detail != (font.Style{Bold: true}).String() {
			m.Severity = diag.Note
		}
		job.Messages.Add(m)
	}
}

func (job *Job) reportFace(face *font.Face) {
	if restriction := face.Restriction(); restriction != "" {
		m := diag.RestrictedFont.Notef(job.origin(face.Family()),
			"font %q %s (its fsType says so), and the PDF holds a subset of it", face.Family(), restriction)
		// An archive relies on the claim that its fonts may be embedded.
		standard := strings.ToLower(job.Settings.Standard)
		if strings.Contains(standard, "a-2a") || strings.Contains(standard, "a-4f") {
			m.Severity, m.Text = diag.Warning, m.Text+", which PDF/A does not allow"
		}
		job.Messages.Add(m.WithHint("make sure that your licence allows it, or choose another font"))
	}
	if face.HasUnusedColors() {
		job.Messages.Add(diag.MissingStyle.Notef(job.origin(face.Family()),
			"font %q has its colours as SVG, which cannot be used, so it is set in one colour", face.Family()).
			WithHint("use a COLR version of the font"))
	}
}

// origin returns the place of the setting that names a family or one of its files, if any does.
func (job *Job) origin(family string) diag.Pos {
	named := append(job.textFonts(), fontSetting{key: "mathfont", family: job.Settings.MathFont})
	for _, f := range append(named, job.fallbackFonts()...) {
		if job.Fonts.Stack(f.family, f.class, font.Style{}, job.Settings.Lang).Primary().Family() == family {
			return job.Settings.Origin[f.key].Find(f.family)
		}
	}
	return diag.Pos{}
}
