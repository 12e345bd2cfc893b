package builtin

import (
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/cite/csl"
)

func TestEveryFileCanBeRead(t *testing.T) {
	for _, name := range StyleNames() {
		if s := Style(name); s == nil || s.Bibliography == nil || s.Notes != (name == "chicago-notes") {
			t.Errorf("%s is %+v", name, s)
		}
	}
	for _, f := range archive().File {
		if strings.HasPrefix(f.Name, localePrefix) && load(f.Name, csl.ParseLocale).DateFormat(csl.TextForm) == nil {
			t.Errorf("%s has no format for dates", f.Name)
		}
	}
}

func TestTagsFindTheirLocales(t *testing.T) {
	for tag, want := range map[string]string{
		"en": "en-US", "en-GB": "en-GB", "en-AU": "en-US", "de": "de-DE", "de-ch": "de-CH", "pt": "pt-PT", "fr_CA": "fr-CA",
		"es": "es-ES", "no": "nb-NO", "zh": "zh-CN", "zh-Hant": "zh-TW", "ar-EG": "ar", "xx": "xx",
	} {
		l := Locale(Style("nature"), tag)
		if l.Tag != want || l.Term("and", csl.Long, false) == "" {
			t.Errorf("%s finds %s, not %s", tag, l.Tag, want)
		}
	}
}
