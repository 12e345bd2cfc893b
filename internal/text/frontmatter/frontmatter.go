// Package frontmatter reads the values at the head of a page. It looks at nothing after them, so a
// site's order can be found without converting its pages.
package frontmatter

import (
	"bytes"
	"errors"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Matter is what stands before a page's body. The zero value says that nothing does.
type Matter struct {
	Values    *data.Node // a map, or nil
	BodyStart int        // an offset in the file
	Messages  []diag.Message
}

// Read returns a file's front matter, in any of the forms that a dialect has.
func Read(f *diag.File, p *dialect.Profile) Matter {
	start := len(f.Text) - len(bytes.TrimLeft(f.Text, "\n"))
	line, _, _ := bytes.Cut(f.Text[start:], []byte("\n"))
	afterLine := min(start+len(line)+1, len(f.Text))
	forms := p.FrontMatter

	switch first := string(bytes.TrimRight(line, " \t")); {
	case first == "---":
		return yamlFence().read(f, afterLine, forms)
	case first == "+++":
		return tomlFence().read(f, afterLine, forms)
	case strings.HasPrefix(first, "{") && forms.Has(dialect.AnyJSON|dialect.TitledJSON):
		return readJSON(f, start, forms)
	case strings.HasPrefix(first, "% ") && forms.Has(dialect.TitleBlock):
		return readTitleBlock(f, start)
	}
	return Matter{}
}

func messagesOf(f *diag.File, err error) []diag.Message {
	message, ok := errors.AsType[diag.Message](err)
	if !ok {
		message = diag.BadData.Errorf(diag.Pos{File: f}, "%v", err)
	}
	return []diag.Message{message}
}
