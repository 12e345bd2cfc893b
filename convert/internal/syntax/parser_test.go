package syntax

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// example is a source, and the outline of its tree.
type example struct{ src, want string }

// check parses examples with the given features alone.
func check(t *testing.T, features dialect.Features, examples []example) {
	t.Helper()
	checkIn(t, &dialect.Profile{Features: features}, examples)
}

func checkIn(t *testing.T, profile *dialect.Profile, examples []example) {
	t.Helper()
	for _, e := range examples {
		parsed := NewParser(profile, DefaultPieceSize).Parse([]byte(e.src+"\n"), nil)
		if got := outline(parsed); got != e.want {
			t.Errorf("%q:\n got %s\nwant %s", e.src, got, e.want)
		}
	}
}

// outline writes a tree on one line: each node's type, the exported fields of one of ours in
// braces, and its children in brackets. Text is quoted, and the code of each warning follows a "!".
func outline(parsed *Tree) string {
	parts := []string{outlineChildren(parsed.Root, parsed.src)}
	for _, w := range parsed.Warnings {
		parts = append(parts, "!"+string(w.Code))
	}
	return strings.Join(parts, " ")
}

func outlineChildren(parent ast.Node, src []byte) string {
	var parts []string
	for n := range parent.Children() {
		if t, ok := n.(*ast.Text); ok {
			if words := t.Value.Str(src); words != "" {
				parts = append(parts, "‹"+words+"›")
			}
			continue
		}
		node := reflect.ValueOf(n).Elem()
		part := node.Type().Name()
		if n.Kind() == kindBlock || n.Kind() == kindInline {
			part += strings.TrimPrefix(outlineValue(node), "{}")
		}
		if n.HasChildren() {
			part += "[" + outlineChildren(n, src) + "]"
		}
		parts = append(parts, part)
	}
	return strings.ReplaceAll(strings.Join(parts, " "), "› ‹", "")
}

func outlineValue(v reflect.Value) string {
	var parts []string
	switch value := v.Interface().(type) {
	case attr.Attr:
		return value.Name + "=" + value.Value
	case doc.SpanKind:
		return strings.Fields("em strong code del ins mark sub sup kbd caps small")[value]
	case doc.Align:
		return strings.Fields("default left center right")[value]
	case dialect.TagKind:
		return strings.Fields("element jsx shortcode template expression")[value]
	case []byte:
		return string(value)
	}
	switch v.Kind() {
	case reflect.Slice:
		for _, item := range v.Seq2() {
			parts = append(parts, outlineValue(item))
		}
		return "(" + strings.Join(parts, " ") + ")"
	case reflect.Struct:
		for field, value := range v.Fields() {
			isPlace := dialect.Words("Offset Start End Warning Marker").Has(field.Name)
			switch {
			case !field.IsExported() || value.IsZero() || isPlace:
			case value.Kind() == reflect.Bool:
				parts = append(parts, field.Name)
			default:
				parts = append(parts, outlineValue(value))
			}
		}
		return "{" + strings.Join(parts, " ") + "}"
	}
	return fmt.Sprint(v.Interface())
}

func TestWithNoFeaturesOnlyCommonMarkIsRead(t *testing.T) {
	const src = "~~a~~ $b$ :smile: {#c} [^d] ==e== ++f++ {{< g >}} @fig:h www.example.org"
	check(t, 0, []example{{src, "Paragraph[‹" + src + "›]"}})
}

func TestAPhraseIsAParagraphWhateverItStartsWith(t *testing.T) {
	parsed := NewParser(dialect.GFM, DefaultPieceSize).ParsePhrase([]byte("# `a`\n"))
	if got, want := outline(parsed), "Paragraph[‹# › CodeSpan]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
