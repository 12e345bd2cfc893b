package template

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// maxInteger keeps counters and demerits far from overflow.
const maxInteger = 999_999_999

// Parser is a field type that reads itself.
type Parser interface{ Parse(text string) error }

// parse stores text in a field. A pointer field is optional: it stays nil for "" and "inherit".
func (k *key) parse(field reflect.Value, text string, sheet *style.Sheet) (err error) {
	if field.Kind() == reflect.Pointer {
		if text == "" || text == "inherit" {
			return nil
		}
		field.Set(reflect.New(field.Type().Elem()))
		field = field.Elem()
	}
	switch target := field.Addr().Interface().(type) {
	case Parser:
		err = target.Parse(text)
	case *unit.Length:
		*target, err = unit.ParseLength(orZero(text))
	case *unit.Skip:
		*target, err = unit.ParseSkip(orZero(text))
	case *style.Change:
		*target, err = sheet.Parse(text)
	case *style.Ink:
		*target, err = sheet.Ink(text)
	case *style.Border:
		*target, err = sheet.Border(text)
	case *style.Sides:
		*target, err = style.ParseSides(text)
	case *bool:
		*target, err = parseBool(text)
	case *int:
		if *target, err = strconv.Atoi(orZero(text)); err != nil || max(*target, -*target) > maxInteger {
			err = fmt.Errorf("%q is not a whole number of at most nine digits", text)
		}
	default:
		if len(k.choices) > 0 && !slices.Contains(k.choices, text) {
			return fmt.Errorf("%q is not one of %s; the nearest is %q",
				text, strings.Join(k.choices, ", "), diag.Nearest(text, k.choices))
		}
		field.SetString(text)
	}
	return err
}

func orZero(text string) string {
	if text == "" {
		return "0"
	}
	return text
}

func parseBool(text string) (bool, error) {
	switch strings.ToLower(text) {
	case "true", "yes", "on":
		return true, nil
	case "false", "no", "off", "":
		return false, nil
	}
	return false, fmt.Errorf("%q is neither true nor false", text)
}
