package font

import (
	"path"
	"slices"
	"strings"
)

// styleWords tell the four usual styles of a family apart in the names of files, or say that a file
// is variable.
var styleWords = [...]string{
	"variablefont", "variable", "regular", "upright", "oblique", "italic", "normal", "roman", "bold", "book", "ital",
	"obl", "reg", "var", "400", "700", "it", "vf",
}

// AreKin reports whether two file names differ only as those of a family's regular, bold and italic
// do, such as Lora[wght].ttf and Lora-Italic[wght].ttf. The fonts' own names settle whether they are.
func AreKin(named, other string) bool {
	if !strings.EqualFold(path.Ext(named), path.Ext(other)) {
		return false
	}
	a, b := familyStem(named), familyStem(other)
	// A light file has an italic of its own, but shares the family's bold.
	weight, sharesStem := strings.CutPrefix(a, b)
	if sharesStem && slices.Contains([]string{"thin", "extralight", "light", "medium"}, weight) {
		return strings.Contains(strings.ToLower(other), "bold")
	}
	// Windows names the styles of arial.ttf arialbd.ttf, ariali.ttf and arialbi.ttf.
	switch rest, ok := strings.CutPrefix(b, a); rest {
	case "", "b", "bd", "i", "bi", "z":
		return ok
	}
	return false
}

// familyStem returns a file's name without its style, axes, separators and extension.
func familyStem(name string) string {
	stem := strings.ToLower(strings.TrimSuffix(name, path.Ext(name)))
	// Google Fonts lists the axes as X[wdth,wght] or X-VariableFont_wdth,wght.
	stem, _, _ = strings.Cut(stem, "[")
	stem, _, _ = strings.Cut(stem, "variablefont_")
	stem = strings.Map(func(r rune) rune {
		if strings.ContainsRune("-_. ", r) {
			return -1
		}
		return r
	}, stem)
	for before := ""; stem != before; {
		before = stem
		for _, word := range styleWords {
			stem = strings.TrimSuffix(stem, word)
		}
	}
	return stem
}
