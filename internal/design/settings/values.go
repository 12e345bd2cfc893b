package settings

import (
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/source"
)

// scalar returns a value's text without the space around it. want says what it should be.
func scalar(v *data.Node, want string) (string, error) {
	if v.Kind == data.List || v.Kind == data.Map {
		return "", shapeError(want)
	}
	return strings.TrimSpace(v.Text), nil
}

func text(v *data.Node) (string, error) {
	written, err := scalar(v, "text")
	return source.Compose(written), err
}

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
	// Eisvogel's own examples have "true,", which pandoc takes as it does any text.
	if s == "0" || s == "1" || s == "true," {
		return s != "0", nil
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

func webAddress(v *data.Node) (string, error) {
	s, err := scalar(v, "an address")
	if u, bad := url.Parse(s); err == nil && (bad != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https") {
		return "", fmt.Errorf("%q is not an address that starts with https:// or http://", s)
	}
	return s, err
}

const numerals = "+-.0123456789"

// splitLengths splits at spaces, but not between a number and its unit.
func splitLengths(s string) []string {
	var lengths []string
	for word := range strings.FieldsSeq(s) {
		if n := len(lengths); n > 0 && !strings.Contains(numerals, word[:1]) && strings.Trim(lengths[n-1], numerals) == "" {
			lengths[n-1] += word
		} else {
			lengths = append(lengths, word)
		}
	}
	return lengths
}

func absolute(s string) (unit.Pt, error) {
	l, err := unit.ParseLength(s)
	if err != nil || l.Em != 0 || l.Share != 0 || l.Pt < 0 {
		return 0, fmt.Errorf("%q is not a length such as 25mm, 2cm, 1in or 12pt", s)
	}
	return l.Pt, nil
}
