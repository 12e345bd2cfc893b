package settings

import (
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// The ranges of numbers, wide enough for any page that can be read.
const (
	minLineStretch, maxLineStretch = 0.5, 5
	maxColumns                     = 4
	maxLevel                       = 6
)

// scalar returns a value's text without the space around it. want says what it should be.
func scalar(v *data.Node, want string) (string, error) {
	if v.Kind == data.List || v.Kind == data.Map {
		return "", shapeError(want)
	}
	return strings.TrimSpace(v.Text), nil
}

func text(v *data.Node) (string, error) { return scalar(v, "text") }

// line returns text on one line. No-break spaces stay.
func line(v *data.Node) (string, error) {
	s, err := text(v)
	return strings.Join(strings.FieldsFunc(s, func(r rune) bool { return r <= ' ' }), " "), err
}

func name(v *data.Node) (string, error) { return scalar(v, "a name or a path") }

// optionalName is empty for false.
func optionalName(v *data.Node) (string, error) {
	if on, ok := v.Bool(); ok && on {
		return "", shapeError("a path")
	} else if ok {
		return "", nil
	}
	return name(v)
}

func boolean(v *data.Node) (bool, error) {
	s, err := scalar(v, "true or false")
	if b, ok := v.Bool(); ok || err != nil {
		return b, err
	}
	if s == "0" || s == "1" {
		return s == "1", nil
	}
	return false, fmt.Errorf("%q is neither true nor false", s)
}

func number(v *data.Node, least, most float64) (float64, error) {
	s, err := scalar(v, "a number")
	if err != nil {
		return 0, err
	}
	n, err := strconv.ParseFloat(s, 64)
	if err == nil && n >= least && n <= most {
		return n, nil
	}
	m := diag.BadSetting.Errorf(v.Pos, "%q is not a number from %g to %g", s, least, most)
	if strings.Contains(s, ",") {
		m.Hint = "write decimals with a point"
	}
	return 0, m
}

func whole(v *data.Node, least, most int) (int, error) {
	n, err := number(v, float64(least), float64(most))
	if !isShapeError(err) && (err != nil || n != float64(int(n))) {
		err = fmt.Errorf("%q is not a whole number from %d to %d", v.Text, least, most)
	}
	return int(n), err
}

// commaList reads a list, or one text with commas between the items.
func commaList(v *data.Node) ([]string, error) {
	items := v.Items
	if v.Kind != data.List {
		s, err := scalar(v, "a list")
		if err != nil {
			return nil, err
		}
		for part := range strings.SplitSeq(s, ",") {
			items = append(items, &data.Node{Text: part})
		}
	}
	var list []string
	for _, item := range items {
		if s, err := line(item); err != nil {
			return nil, shapeError("a list of texts")
		} else if s != "" {
			list = append(list, s)
		}
	}
	return list, nil
}

// authors does not split a text at commas, since "Lovelace, Ada" is one person.
func authors(v *data.Node) ([]string, error) {
	var names []string
	for _, item := range v.Each() {
		if item.Kind == data.Map {
			item = item.Get("name")
		}
		if given, family := item.Get("given"), item.Get("family"); family != nil {
			item = &data.Node{Text: given.String() + " " + family.Text}
		}
		if item == nil || item.Kind == data.List || item.Kind == data.Map {
			return nil, shapeError("a name, a list of names, or a list of maps that have a name")
		}
		if s, _ := line(item); s != "" {
			names = append(names, s)
		}
	}
	return names, nil
}

// LanguageTag returns the BCP 47 tag for a language as people write it, such as "en_US.UTF-8".
func LanguageTag(text string) (tag string, ok bool) {
	text, _, _ = strings.Cut(strings.TrimSpace(text), ".")
	t, err := language.Raw.Parse(strings.ReplaceAll(text, "_", "-"))
	if err != nil {
		return "", false
	}
	// Three-letter codes such as "deu" are not BCP 47 where there is a shorter one, and this
	// spells them so.
	return t.String(), t != language.Und
}

func languageTag(v *data.Node) (string, error) {
	s, err := scalar(v, "a language tag")
	if tag, ok := LanguageTag(s); ok || err != nil {
		return tag, err
	}
	return "", fmt.Errorf("%q is not a language tag such as en, de or pt-BR", s)
}

func webAddress(v *data.Node) (string, error) {
	s, err := scalar(v, "an address")
	if u, bad := url.Parse(s); err == nil && (bad != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https") {
		return "", fmt.Errorf("%q is not an address that starts with https:// or http://", s)
	}
	return s, err
}

func standard(v *data.Node) (string, error) {
	list, err := commaList(v)
	return strings.Join(list, ","), err
}

func dialectName(v *data.Node) (*dialect.Profile, error) {
	s, err := scalar(v, "the name of a dialect")
	if err != nil {
		return nil, err
	}
	return dialect.Parse(s)
}

func checkVersion(v *data.Node) error {
	n, err := strconv.ParseFloat(strings.TrimSpace(v.Text), 64)
	switch {
	case err == nil && n == formatVersion:
		return nil
	case err == nil && n > formatVersion && n == float64(int(n)):
		return diag.BadSetting.Errorf(v.Pos, "this file has format %s, and this mdtype reads format %d", v.Text, formatVersion).
			WithHint("install a later mdtype")
	}
	return diag.BadSetting.Errorf(v.Pos, "%q is not a format; the only one is %d", v.Text, formatVersion).
		WithHint("the version of a document can go in subtitle")
}

// setFallbacks replaces the list, but pandoc's keys each add to it, as they may stand together.
func (s *Settings) setFallbacks(spelling string, v *data.Node) error {
	list, err := commaList(v)
	if err != nil {
		return err
	}
	if spelling != "fallbackfonts" {
		for i := range list {
			// LuaTeX's options follow a colon.
			list[i], _, _ = strings.Cut(list[i], ":")
		}
		list = slices.Concat(s.FallbackFonts, list)
	}
	s.FallbackFonts = list
	return nil
}

// addMacros reads a map as KaTeX has it, or as MathJax has it, with [body, arguments] for a value.
// A macro replaces an earlier layer's of the same name.
func (s *Settings) addMacros(v *data.Node) error {
	const want = shapeError(`a map such as {RR: '\mathbb{R}'}`)
	if v.Kind != data.Map {
		return want
	}
	macros := slices.Clone(s.Macros)
	index := make(map[string]int, len(macros))
	for i, m := range macros {
		index[m.Name] = i
	}
	for _, f := range v.Fields {
		body := f.Value
		if len(body.Items) > 0 {
			body = body.Items[0]
		}
		if body.Kind != data.Scalar {
			return want
		}
		m := Macro{strings.TrimPrefix(f.Key, `\`), body.Text, body.Pos}
		if i, ok := index[m.Name]; ok {
			macros[i] = m
		} else {
			index[m.Name], macros = len(macros), append(macros, m)
		}
	}
	s.Macros = macros
	return nil
}
