package frontmatter

import (
	"bytes"
	"encoding/json"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// readJSON reads the object that opens at start.
func readJSON(f *diag.File, start int, forms dialect.FrontMatter) Matter {
	if !bytes.HasPrefix(bytes.TrimSpace(f.Text[start+1:]), []byte(`"`)) {
		return Matter{}
	}
	end := len(f.Text)
	decoder := json.NewDecoder(bytes.NewReader(f.Text[start:]))
	if decoder.Decode(new(json.RawMessage)) == nil {
		end = start + int(decoder.InputOffset())
	}
	values, err := data.JSON(f, start, end)
	certain := forms.Has(dialect.AnyJSON)
	switch {
	case err != nil && certain:
		return Matter{Messages: messagesOf(f, err)}
	case err == nil && (certain || values.Get("title") != nil):
		return Matter{Values: values, BodyStart: end}
	}
	return Matter{}
}
