package settings

import (
	"fmt"
	"testing"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

func TestTheWaysToWriteAffiliations(t *testing.T) {
	for text, want := range map[string]string{
		`author: [{name: A, affiliation: "1, 2"}, {given-names: B, surname: C, affiliation: 2}]
affiliations: [{index: 1, name: X}, {index: 2, name: Y}]`: "[A B C] [X Y] [[0 1] [1]]",
		`author: [{name: A, affiliations: [{id: x, name: X, department: D, city: T}]}, {name: B, affiliations: [{ref: x}]}]`: "[A B] [D, X, T] [[0] [0]]",
		`author: [{name: A, affiliation: "X, Town"}, {name: B, affiliation: [Y, "X, Town"]}]`:                                "[A B] [X, Town Y] [[0] [0 1]]",
		"author: [{name: A, institute: y}, B]\ninstitute: [{x: X}, {y: Y}]":                                                  "[A B] [X Y] [[1] []]",
		"author: A\naffiliation: X": "[A] [X] [[]]",
	} {
		layer, err := data.YAML(&diag.File{Text: []byte(text)}, 0, len(text))
		if err != nil {
			t.Fatal(err)
		}
		s := Default()
		messages := s.Apply(layer, false)
		names, held := s.Places()
		if got := fmt.Sprint(s.Authors, names, held); got != want || len(messages) > 0 {
			t.Errorf("%s\ngives %s %v", text, got, messages)
		}
	}
}
