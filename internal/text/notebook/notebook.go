// Package notebook turns a Jupyter notebook of format 4 into Markdown, with the outputs that it has
// stored. No cell is run. What it writes around the cells is CommonMark and HTML, which every
// dialect reads alike.
package notebook

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/source"
)

// maxSize bounds the Markdown, in which an attachment is repeated for each use.
const maxSize = 2 * source.MaxSize

// Is reports whether a file's name marks it as a notebook.
func Is(name string) bool { return strings.EqualFold(path.Ext(name), ".ipynb") }

// Markdown returns the page that a notebook holds. Messages about that are shown at their places in
// the notebook. If the notebook cannot be read, it returns nil and one error.
func Markdown(f *diag.File) (*diag.File, []diag.Message) {
	top, err := parse(f)
	if m, failed := errors.AsType[diag.Message](err); failed {
		return nil, []diag.Message{m}
	}
	metadata := top["metadata"].object()
	w := &writer{file: f, language: languageOf(metadata)}
	first := true
	for v := range top["cells"].items() {
		c := readCell(v)
		if first && c.opensWithFrontMatter() {
			c.kind = markdownCell
			c.removed = false
		} else if first {
			w.frontMatter(metadata)
		}
		first = false
		if w.cell(c); w.full() {
			const tooLarge = "the notebook makes a page larger than the limit of %d MiB"
			return nil, []diag.Message{diag.LimitReached.Errorf(w.pos(v), tooLarge, maxSize>>20)}
		}
	}
	return diag.Derived(f, w.out, w.marks), w.messages
}

func parse(f *diag.File) (object, error) {
	start := diag.Pos{File: f}
	if !json.Valid(f.Text) {
		err := json.Unmarshal(f.Text, new(struct{}))
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			start.Offset = max(int(syntax.Offset)-1, 0)
		}
		return nil, diag.BadData.Errorf(start, "the notebook is not valid JSON: %v", err)
	}
	trimmed := bytes.TrimLeft(f.Text, jsonSpace)
	top := value{bytes.TrimRight(trimmed, jsonSpace), len(f.Text) - len(trimmed)}.object()
	switch format := top["nbformat"]; {
	case format.raw != nil && format.String() != "4":
		start.Offset = format.at
		return nil, diag.BadData.Errorf(start, "the notebook has format %.20s, and mdtype reads format 4", format.raw).
			WithHint("convert it with: jupyter nbconvert --to notebook --nbformat 4")
	case !top["cells"].is('['):
		return nil, diag.BadData.Errorf(start, "the file is no notebook, since it has no list of cells")
	}
	return top, nil
}

func languageOf(metadata object) string {
	name := cmp.Or(metadata.get("kernelspec", "language").String(), metadata.get("language_info", "name").String())
	// C++ kernels add the standard's year.
	name = strings.TrimRight(strings.ToLower(name), "0123456789")
	if strings.Trim(name, "abcdefghijklmnopqrstuvwxyz0123456789+#-") != "" {
		return ""
	}
	return name
}

// frontMatter writes the title and the authors of a notebook's metadata. JSON on one line is YAML too.
func (w *writer) frontMatter(metadata object) {
	var lines bytes.Buffer
	for _, key := range [...]string{"title", "authors"} {
		if v := metadata[key]; v.is('"') || v.is('[') {
			lines.WriteString(key + ": ")
			_ = json.Compact(&lines, v.raw) // The whole text was valid.
			lines.WriteByte('\n')
		}
	}
	if lines.Len() > 0 {
		w.add(cmp.Or(metadata["title"].at, metadata["authors"].at), "---\n", lines.String(), "---\n\n")
	}
}
