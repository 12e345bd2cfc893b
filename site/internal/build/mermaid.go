package build

import (
	"bytes"
	"errors"
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid"
	"github.com/mdtype/mdtype/site/internal/files"
)

type parsedDiagram struct {
	diagram *mermaid.Diagram
	fault   *mermaid.Error
}

func isMermaid(lang string) bool { return strings.EqualFold(lang, "mermaid") }

func isMermaidFile(name string) bool {
	extension := strings.ToLower(path.Ext(name))
	return extension == ".mmd" || extension == ".mermaid"
}

// readMermaid reads a diagram once for each content, and reports its fault at each use. locate finds an
// offset of the text in its file.
func (b *build) readMermaid(a *artwork, node *doc.Node, text, outcome string, locate func(offset int) diag.Pos) {
	parsed, _ := b.mermaid.Get(text, func() (p parsedDiagram, _ error) {
		var err error
		p.diagram, err = mermaid.Parse(text)
		p.fault, _ = errors.AsType[*mermaid.Error](err)
		return p, nil
	})
	if parsed.fault != nil {
		pos := locate(parsed.fault.Offset)
		b.messages.Add(diag.BadDiagram.Warningf(pos, "a mermaid diagram %s: %v", outcome, parsed.fault).
			WithHint("if Mermaid itself draws it, use --diagram 'mermaid=%s'", diagramCommand("mermaid")))
		return
	}
	a.mu.Lock()
	defer a.mu.Unlock()
	a.mermaid[node] = parsed.diagram
}

func (b *build) readMermaidCode(a *artwork, code *doc.Code) {
	locate := func(offset int) diag.Pos { return placeInCode(code, offset) }
	b.readMermaid(a, &code.Node, code.Text, "is shown as code", locate)
}

// placeInCode finds an offset of a block's text in its file, where each line may have an indent or the
// marks of a quotation before it.
func placeInCode(code *doc.Code, offset int) diag.Pos {
	pos, start := code.Pos, 0
	for line := range strings.Lines(code.Text) {
		words := strings.TrimSpace(line)
		found := pos.Find(words)
		if pos.File == nil || !bytes.HasPrefix(pos.File.Text[min(found.Offset, len(pos.File.Text)):], []byte(words)) {
			return pos // The text was decoded or included, so this is as near as can be said.
		}
		if offset < start+len(line) || start+len(line) == len(code.Text) {
			found.Offset += min(max(offset-start-strings.Index(line, words), 0), len(words))
			return found
		}
		pos, start = found, start+len(line)
		pos.Offset += len(words)
	}
	return pos
}

// loadMermaidFile reads an image that is a diagram's source. It returns a picture only if a program drew it.
func (b *build) loadMermaidFile(a *artwork, image *doc.Image, name string, blob files.Blob) *draw.Picture {
	content, err := blob.Bytes()
	if err != nil {
		b.messages.Add(diag.BadImage.Warningf(image.Pos, "%s cannot be read: %v", imageName(image), err))
		return nil
	}
	file, messages := b.root.Encodings.Decode(b.root.Show(name), name, content)
	for _, m := range messages {
		b.messages.Add(asWarning(m))
	}
	switch {
	case file == nil:
	case b.Diagrams.Handles("mermaid"):
		svg, err := b.Diagrams.Render(b.ctx, "mermaid", string(file.Text))
		if err == nil {
			return b.decode(imageName(image), image.Pos, files.BlobOf(svg), 0, nil)
		}
		b.messages.Add(diag.BadDiagram.Warningf(image.Pos, "%s cannot be drawn: %v", imageName(image), err))
	default:
		locate := func(offset int) diag.Pos { return diag.Pos{File: file, Offset: offset} }
		b.readMermaid(a, &image.Node, string(file.Text), "cannot be drawn", locate)
	}
	return nil
}
