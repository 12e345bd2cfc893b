package themefile

import (
	"encoding/json"
	"regexp"
	"testing"
)

func TestSchemaDescribesEverySection(t *testing.T) {
	shapes := newBuilder("").sectionShapes()
	for _, name := range sections {
		if shapes[name] == nil {
			t.Errorf("sectionShapes lacks %s", name)
		}
	}
}

func TestSchemaDefinesWhatItRefersTo(t *testing.T) {
	schema := JSONSchema()
	text, err := json.Marshal(schema)
	refs := regexp.MustCompile(`"#/definitions/([^"]*)"`).FindAllSubmatch(text, -1)
	if err != nil || len(refs) == 0 {
		t.Fatalf("%d references, and the error %v", len(refs), err)
	}
	for _, ref := range refs {
		if schema.Definitions[string(ref[1])] == nil {
			t.Errorf("%s is not defined", ref[1])
		}
	}
}
