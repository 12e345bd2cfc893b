package alphabet

import (
	"slices"
	"strings"
	"testing"
)

func TestEachLanguageHasItsOrderAndItsLetters(t *testing.T) {
	for tag, want := range map[string]string{
		"en": ":.git :2 :10 A:ångström A:apple E:Eagle E:élan S:sea_lion S:seal Z:zoo",
		"sv": "A:apa Z:zon Å:ål Ä:älg Ö:ö",
		"de": "A:Apfel A:Äpfel A:Arm Z:Zug",
		"cs": "C:cibule Č:čaj H:hora CH:chata I:inkoust",
		"es": "N:nube Ñ:ñu O:oso",
		"tr": "I:ılık İ:iğne",
		"ru": "Е:ёж Е:ель Я:яма",
	} {
		a := New(tag)
		var words []string
		for field := range strings.FieldsSeq(want) {
			_, word, _ := strings.Cut(field, ":")
			words = append(words, word)
		}
		slices.Reverse(words)
		Sort(a, words, func(word string) string { return strings.ReplaceAll(word, "_", " ") })
		for i, word := range words {
			words[i] = a.Initial(word) + ":" + word
		}
		if got := strings.Join(words, " "); got != want {
			t.Errorf("%s: %s", tag, got)
		}
	}
}
