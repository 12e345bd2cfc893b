package style

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// maxSteps stops styles that name each other from growing exponentially.
const maxSteps = 256

// Sheet holds a theme's named colours and styles.
type Sheet struct {
	Colors map[string]draw.Color
	Styles map[string]string
}

var words = map[string]func(*Text){
	"serif":     func(t *Text) { t.Class = font.Serif },
	"sans":      func(t *Text) { t.Class = font.Sans },
	"mono":      func(t *Text) { t.Class = font.Mono },
	"bold":      func(t *Text) { t.Bold = true },
	"regular":   func(t *Text) { t.Bold = false },
	"italic":    func(t *Text) { t.Italic = true },
	"upright":   func(t *Text) { t.Italic = false },
	"contrast":  func(t *Text) { t.Italic = !t.Italic },
	"smallcaps": func(t *Text) { t.SmallCaps = true },
	"underline": func(t *Text) { t.Underline = true },
	"strike":    func(t *Text) { t.Strike = true },
}

// Parse reads a style.
func (s *Sheet) Parse(text string) (Change, error) {
	var c Change
	err := s.parse(&c, text, nil)
	return c, err
}

func (s *Sheet) parse(c *Change, text string, within []string) error {
	for word := range strings.FieldsSeq(text) {
		if len(c.steps) > maxSteps {
			return fmt.Errorf("a style may have at most %d words", maxSteps)
		}
		if named, ok := s.Styles[word]; ok && words[word] == nil {
			if slices.Contains(within, word) {
				return fmt.Errorf("styles form a cycle: %s", strings.Join(append(within, word), " -> "))
			}
			c.steps = append(c.steps, func(*Text) {}) // so that empty styles count too
			if err := s.parse(c, named, append(within, word)); err != nil {
				return err
			}
			continue
		}
		step, err := s.step(word)
		if err != nil {
			return err
		}
		c.steps = append(c.steps, step)
	}
	return nil
}

func (s *Sheet) step(word string) (func(*Text), error) {
	if step, ok := words[word]; ok {
		return step, nil
	}
	switch name, value, _ := strings.Cut(word, "="); name {
	case "background":
		ink, err := s.Ink(value)
		return func(t *Text) { t.Background = ink }, err
	case "outline":
		ink, err := s.Ink(value)
		return func(t *Text) { t.Outline = ink }, err
	case "underline":
		ink, err := s.Ink(value)
		return func(t *Text) { t.Hairline = Hairline{ink, t.Size} }, err
	case "raise":
		rise, err := unit.ParseLength(value)
		return func(t *Text) { t.Rise += rise.Resolve(t.Size, t.Size) }, err
	}
	if strings.ContainsAny(word[:1], "0123456789./") {
		return sizeStep(word)
	}
	if ink, err := s.Ink(word); ink.Set || IsFormula(word) {
		return func(t *Text) { t.Color = ink.Color }, err
	}
	known := slices.Collect(maps.Keys(words))
	known = slices.AppendSeq(known, maps.Keys(s.Styles))
	known = slices.AppendSeq(known, maps.Keys(s.Colors))
	return nil, fmt.Errorf("%q is not a style, size or colour; the nearest is %q", word, diag.Nearest(word, known))
}

// sizeStep reads "1.4em", "1.4em/1.2" or "/1.2".
func sizeStep(word string) (func(*Text), error) {
	sizeText, leadingText, hasLeading := strings.Cut(word, "/")
	size, leading := unit.Length{Em: 1}, 0.0
	var err error
	if sizeText != "" {
		if size, err = unit.ParseLength(sizeText); err != nil {
			return nil, err
		}
	}
	if hasLeading {
		if leading, err = strconv.ParseFloat(leadingText, 64); err != nil || !(leading >= 0.5 && leading <= 5) {
			return nil, fmt.Errorf("the leading in %q is not a number from 0.5 to 5", word)
		}
	}
	return func(t *Text) {
		t.Size = size.Resolve(t.Size, t.Size)
		if hasLeading {
			t.Leading = leading
		}
	}, nil
}
