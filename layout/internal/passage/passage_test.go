package passage

import (
	"reflect"
	"slices"
	"testing"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// A table that is keyed by nodes has to be in the keys of their passages.
func TestEveryTableBesideTheTreeIsKnown(t *testing.T) {
	known := []string{"Targets", "Pictures", "Remote", "Diagrams", "Citations", "Reworded", "Bibliographies"}
	for field := range reflect.TypeFor[doc.Document]().Fields() {
		isTable := field.Type.Kind() == reflect.Map && field.Type.Key().Kind() == reflect.Pointer
		if isTable && !slices.Contains(known, field.Name) {
			t.Errorf("the printer does not read %s", field.Name)
		}
	}
}

func keyOf(t *testing.T, k *Keyer, d *doc.Document, blocks ...doc.Block) Key {
	t.Helper()
	d.Sources = []doc.Source{{Blocks: blocks}}
	all := Cut(d)
	k.Identify(t.Context(), &Book{Document: d}, all)
	return all[0].Key
}

func TestKeysGoByContentAndNotByPlace(t *testing.T) {
	k := NewKeyer()
	paragraph := func(offset int, words string) (*doc.Paragraph, *doc.Link) {
		link := &doc.Link{Inlines: []doc.Inline{&doc.Text{Text: words}}}
		link.Pos.Offset = offset
		return &doc.Paragraph{Inlines: []doc.Inline{link}}, link
	}
	first, link := paragraph(0, "tide")
	moved, _ := paragraph(9, "tide")
	edited, _ := paragraph(0, "tides")
	key := keyOf(t, k, &doc.Document{}, first)
	if key == 0 || keyOf(t, k, &doc.Document{Targets: map[*doc.Link]doc.Target{link: {ID: "a"}}}, first) == key {
		t.Error("a new target leaves the key as it was")
	}
	if keyOf(t, k, &doc.Document{}, moved) != key || keyOf(t, k, &doc.Document{}, edited) == key {
		t.Error("the key does not follow the words alone")
	}
	if keyOf(t, k, &doc.Document{}, first, &doc.Contents{}) != 0 {
		t.Error("the contents have a key")
	}
}
