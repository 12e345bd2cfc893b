package files

import (
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/notebook"
)

// derived is the Markdown that a file of another format gives.
type derived struct {
	file     *diag.File // nil if the one message is an error
	messages []diag.Message
}

// Page is Text for a file that is to be read as Markdown, into which it turns a notebook.
func (r *Reader) Page(name string) (*diag.File, []diag.Message, error) {
	file, err := r.Text(name)
	if err != nil || !notebook.Is(name) {
		return file, nil, err
	}
	d, _ := r.Cache.pages.Get(file, func() (d derived, _ error) {
		d.file, d.messages = notebook.Markdown(file)
		return d, nil
	})
	if d.file == nil {
		return nil, nil, d.messages[0]
	}
	return d.file, d.messages, nil
}

// Pages is a Reader whose Text is that of Page, for whoever looks at pages' front matter and headings.
type Pages struct{ *Reader }

// Text drops the warnings, since the page may not be a part of the build.
func (p Pages) Text(name string) (*diag.File, error) {
	file, _, err := p.Page(name)
	return file, err
}
