package layer

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// Kind is a set of things that a page can be.
type Kind uint16

// The kinds, in the order of kindNames.
const (
	AnyPage   Kind = 1 << iota
	CoverPage      // the picture of the setting cover
	TitlePage
	FirstPage // the page numbered 1
	RestPage  // any other that has a number
	BodyPage  // any that has a number
	OddPage
	EvenPage
	OpeningPage // a chapter opens it
	BlankPage
	LastPage
)

const kindNames = "all cover title first rest body odd even opening blank last"

// Pages chooses the pages that are of one of some kinds, and of none of some others.
type Pages struct{ of, except Kind }

// Has reports whether a page is chosen.
func (p Pages) Has(page Kind) bool { return page&p.of != 0 && page&p.except == 0 }

// Parse implements template.Parser. It reads words such as "odd -first".
func (p *Pages) Parse(text string) error {
	names := strings.Fields(kindNames)
	*p = Pages{}
	none := false
	for word := range strings.FieldsSeq(strings.ReplaceAll(text, ",", " ")) {
		name, excluded := strings.CutPrefix(word, "-")
		switch i := slices.Index(names, name); {
		case word == "none":
			none = true
		case i < 0:
			return fmt.Errorf("%q is no kind of page; the nearest is %q", name, diag.Nearest(name, names))
		case excluded:
			p.except |= 1 << i
		default:
			p.of |= 1 << i
		}
	}
	if p.of == 0 && !none {
		p.of = AnyPage
	}
	return nil
}

// Align is where content stands in its box: on each axis 0 is the start, and 1 the end.
type Align struct{ X, Y float64 }

// Parse implements template.Parser.
func (a *Align) Parse(text string) error {
	*a = Align{0.5, 0.5}
	for word := range strings.FieldsSeq(text) {
		switch word {
		case "left":
			a.X = 0
		case "right":
			a.X = 1
		case "top":
			a.Y = 0
		case "bottom":
			a.Y = 1
		case "center", "centre", "middle":
		default:
			return fmt.Errorf("%q is not one of left, right, top, bottom and center", word)
		}
	}
	return nil
}

// Angle is a turn against the clock.
type Angle struct {
	degrees  float64
	diagonal bool
}

// Parse implements template.Parser.
func (a *Angle) Parse(text string) error {
	if text == "diagonal" {
		*a = Angle{diagonal: true}
		return nil
	}
	degrees, err := strconv.ParseFloat(strings.TrimSuffix(strings.TrimSuffix(text, "deg"), "°"), 64)
	if err != nil || !(math.Abs(degrees) <= 360) {
		return fmt.Errorf("%q is neither diagonal nor a number of degrees up to 360", text)
	}
	*a = Angle{degrees: degrees}
	return nil
}

// Radians returns the angle in a box.
func (a Angle) Radians(b Box) float64 {
	if a.diagonal {
		return math.Atan2(float64(b.Height), float64(b.Width))
	}
	return a.degrees * math.Pi / 180
}

// Opacity runs from 0, which does not show, to 1.
type Opacity float64

// Parse implements template.Parser.
func (o *Opacity) Parse(text string) error {
	digits, percent := strings.CutSuffix(text, "%")
	n, err := strconv.ParseFloat(digits, 64)
	if percent {
		n /= 100
	}
	if err != nil || !(n >= 0 && n <= 1) {
		return fmt.Errorf("%q is not an opacity such as 0.2 or 20%%", text)
	}
	*o = Opacity(n)
	return nil
}
