package settings

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/data"
)

// backdrop is what lies behind the text, and the colours of the title page.
type backdrop struct {
	// Layers holds the keys of the standard layers. Only the theme can check them, since they may name its colours.
	Layers map[string]template.Keys

	TitleInk, TitleRuleInk style.Ink
	TitleRuleHeight        *unit.Pt
	LogoWidth              unit.Length
}

func backdropRows() []row {
	anInk := kind[style.Ink]{ReadAccent, jsonschema.Text}
	return []row{{
		name: "watermark", clearable: true, vet: vetWatermark,
		advice: "give its words, as in watermark: Draft, or the path of a picture",
		value:  layerValue(layer.Watermark, "text"),
		doc: "A text or the path of a picture, drawn faintly behind every page; " +
			"or a map with the [keys of a layer](page.md#layers).",
	}, {
		name: "background", clearable: true, vet: vetBackground,
		value: layerValue(layer.Background, "fill"),
		doc:   "A colour, or the path of an image or a PDF that [covers every page](page.md#backgrounds); or such a map.",
	}, {
		name: "first-background", clearable: true,
		value: layerValue(layer.FirstBackground, "fill"),
		doc:   "The same for page 1, in place of `background`; or `false`.",
	}, {
		name: "titlepage-background", scope: wholeBook, clearable: true,
		value: layerValue(layer.TitleBackground, "fill"),
		doc:   "The same for the title page, in place of the theme's panels too.",
	}, {
		name: "titlepage-color", aliases: "titlepage-colour", scope: wholeBook,
		value: layerValue(layer.TitleColor, "fill"),
		doc:   "The colour of the title page, under `titlepage-background`.",
	}, {
		name: "titlepage-text-color", aliases: "titlepage-text-colour", scope: wholeBook, usual: "one that can be read",
		value: anInk.in(func(s *Settings) *style.Ink { return &s.TitleInk }),
		doc:   "The colour of the text on the title page.",
	}, {
		name: "titlepage-rule-color", aliases: "titlepage-rule-colour", scope: wholeBook, usual: "the theme's",
		value: anInk.in(func(s *Settings) *style.Ink { return &s.TitleRuleInk }),
		doc:   "The colour of the rule under the title there.",
	}, {
		name: "titlepage-rule-height", scope: wholeBook, usual: "the theme's",
		value: kind[*unit.Pt]{ruleHeight, lengthOrNumberShape}.in(func(s *Settings) **unit.Pt { return &s.TitleRuleHeight }),
		doc:   "Its thickness: a length, or a number of points. `0` leaves it out.",
	}, {
		name: "logo-width", scope: wholeBook, usual: "what fits the theme's height",
		value: kind[unit.Length]{texLength, lengthOrNumberShape}.in(func(s *Settings) *unit.Length { return &s.LogoWidth }),
		doc:   "The width of the logo beside the title.",
	}, {
		name: "page-background", clearable: true,
		value: layerValue(layer.FaintBackground, "fill"),
		doc:   "A `background` that is faint, as in Eisvogel.",
	}, {
		name: "page-background-opacity", usual: "`0.2`",
		value: value{(*Settings).setBackgroundOpacity, lengthOrNumberShape},
		doc:   "Its opacity, from 0 to 1.",
	}}
}

func lengthOrNumberShape() *jsonschema.Schema {
	return jsonschema.Either(jsonschema.Of(jsonschema.Number), jsonschema.Matching(`[0-9]|width`))
}

// layerValue fills a standard layer. A text that names no picture is the value of the key otherwise.
func layerValue(name, otherwise string) value {
	set := func(s *Settings, v *data.Node) error {
		keys, err := layerKeys(v, otherwise)
		if err == nil {
			s.setLayer(name, keys)
		}
		return err
	}
	return value{set, func() *jsonschema.Schema {
		return jsonschema.Either(runningTextShape(), jsonschema.Record(layer.Template().Describe()))
	}}
}

func layerKeys(v *data.Node, otherwise string) (template.Keys, error) {
	const want = shapeError("a text, the path of a picture, a map with the keys of a layer, or false")
	written := v.Text
	if name, ok := placeholder(v); ok {
		written = name
	} else if v.Kind == data.Map {
		return layerMap(v)
	}
	on, isSwitch := v.Bool()
	if on || v.Kind == data.List {
		return nil, want
	}
	// The new content replaces the old, whatever kind each is.
	keys := template.Keys{"fill": {}, "picture": {}, "text": {}}
	switch written = strings.TrimSpace(written); {
	case isSwitch || written == "none":
	case namesPicture(written):
		keys["picture"] = template.Value{Text: written, Pos: v.Pos}
	default:
		keys[otherwise] = layerKey(otherwise, written, v)
	}
	return keys, nil
}

func layerMap(v *data.Node) (template.Keys, error) {
	keys := template.Keys{}
	for _, f := range v.Fields {
		written, ok := placeholder(f.Value)
		if !ok {
			var err error
			if written, err = text(f.Value); err != nil {
				return nil, fmt.Errorf("%s takes one value", f.Key)
			}
		}
		name := strings.NewReplacer("image", "picture", "color", "colour").Replace(f.Key)
		keys[name] = layerKey(name, written, f.Value)
	}
	return keys, nil
}

// layerKey takes a colour without its #, as LaTeX's templates do.
func layerKey(name, written string, v *data.Node) template.Value {
	if _, isHex := draw.ParseColor("#" + written); isHex && (name == "fill" || name == "colour") {
		written = "#" + written
	}
	return template.Value{Text: written, Pos: v.Pos}
}

func (s *Settings) setLayer(name string, keys template.Keys) {
	merged := template.Keys{}
	maps.Copy(merged, s.Layers[name])
	maps.Copy(merged, keys)
	layers := map[string]template.Keys{}
	maps.Copy(layers, s.Layers)
	layers[name] = merged
	s.Layers = layers
}

func (s *Settings) setBackgroundOpacity(v *data.Node) error {
	written, err := text(v)
	if err == nil {
		err = new(layer.Opacity).Parse(written)
	}
	if err == nil {
		s.setLayer(layer.FaintBackground, template.Keys{"opacity": {Text: written, Pos: v.Pos}})
	}
	return err
}

func namesPicture(written string) bool {
	file, _, _ := strings.Cut(written, "#page=")
	suffixes := strings.Fields(".png .jpg .jpeg .gif .webp .svg .svgz .pdf .tif .tiff .bmp .avif .eps")
	return written == layer.Logo || slices.Contains(suffixes, strings.ToLower(path.Ext(file)))
}

// vetWatermark passes over the map with which a site marks its pages in a browser.
func vetWatermark(v *data.Node) error {
	if v.Get("enable") != nil || v.Get("enabled") != nil || v.Get("content") != nil {
		return errTheirs
	}
	return nil
}

// vetBackground passes over what blogs and slides mean by the word: a banner's address, a class, or prose.
func vetBackground(v *data.Node) error {
	_, isSwitch := v.Bool()
	_, isColour := draw.ParseColor(layerKey("fill", v.Text, v).Text)
	isColour = isColour || strings.HasPrefix(v.Text, "accent") || strings.HasPrefix(v.Text, "#")
	isFile := namesPicture(v.Text) && !strings.Contains(v.Text, "://") && !strings.HasPrefix(v.Text, "/")
	isLayer := v.Get("picture") != nil || v.Get("image") != nil || v.Get("fill") != nil || v.Get("text") != nil
	if isSwitch || isColour || isFile || isLayer || v.Kind == data.Null {
		return nil
	}
	return errTheirs
}

func ruleHeight(v *data.Node) (*unit.Pt, error) {
	const thickest = 100
	length, err := texLength(v)
	if err == nil && (length != unit.Length{Pt: length.Pt} || length.Pt > thickest) {
		err = fmt.Errorf("%q is not a thickness from 0 to %dpt", v.Text, thickest)
	}
	return &length.Pt, err
}

// texLength reads a length, a number of points, or a share of the line as in 0.4\textwidth.
func texLength(v *data.Node) (unit.Length, error) {
	written, err := scalar(v, "a length")
	if err != nil {
		return unit.Length{}, err
	}
	name := strings.TrimLeft(written, numerals)
	digits := strings.TrimSuffix(written, name)
	size, isTeX := texUnit(strings.TrimSpace(name))
	n, err := strconv.ParseFloat(digits, 64)
	if digits == "" && size.Share > 0 {
		n, err = 1, nil
	}
	length := unit.Length{Pt: size.Pt * unit.Pt(n), Share: size.Share * n}
	if !isTeX {
		length, err = unit.ParseLength(written)
	}
	if err != nil || n < 0 {
		return unit.Length{}, fmt.Errorf("%q is not a length such as 35mm or 100pt", written)
	}
	return length, nil
}

// texUnit returns the size of a unit that only TeX has.
func texUnit(name string) (unit.Length, bool) {
	const didot = 1.066
	switch name {
	case "":
		return unit.Length{Pt: 1}, true
	case "dd":
		return unit.Length{Pt: didot}, true
	case "cc":
		return unit.Length{Pt: 12 * didot}, true
	case "sp":
		return unit.Length{Pt: 1.0 / 65536}, true
	case `\textwidth`, `\linewidth`, `\columnwidth`:
		return unit.Length{Share: 1}, true
	}
	return unit.Length{}, false
}
