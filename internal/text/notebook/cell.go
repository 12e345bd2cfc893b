package notebook

import (
	"html"
	"strings"
)

// The values of cell_type. A raw cell is for other tools.
const (
	markdownCell = "markdown"
	codeCell     = "code"
	rawCell      = "raw"
)

// cell is one cell, with what its tags and options say.
type cell struct {
	value
	kind     string
	members  object
	metadata object
	source   text
	label    string // what references call it
	start    int    // of the source after any options

	removed, noInput, noOutput, noStdout, noStderr bool
	alt, caption                                   string // for its pictures
}

func readCell(v value) cell {
	members := v.object()
	c := cell{value: v, members: members, kind: members["cell_type"].String()}
	c.metadata, c.source = members["metadata"].object(), members["source"].text()
	// Jupyter Book's hide-input and its kin only fold a part away, so that is printed.
	for tag := range c.metadata["tags"].items() {
		switch strings.ReplaceAll(tag.String(), "_", "-") {
		case "remove-cell":
			c.removed = true
		case "remove-input":
			c.noInput = true
		case "remove-output":
			c.noOutput = true
		case "remove-stdout":
			c.noStdout = true
		case "remove-stderr":
			c.noStderr = true
		}
	}
	c.removed = c.removed || c.metadata["nbsphinx"].String() == "hidden"
	c.noInput = c.noInput || c.metadata["hide_input"].String() == "true"
	c.alt = c.metadata.get("mystnb", "image", "alt").String()
	c.caption = c.metadata.get("mystnb", "figure", "caption").String()
	if c.kind == codeCell {
		c.readOptions()
	}
	return c
}

// readOptions reads the lines such as "#| echo: false" with which Quarto's cells start.
func (c *cell) readOptions() {
	for line := range strings.Lines(c.source.content) {
		option, isOption := strings.CutPrefix(line, "#|")
		if !isOption {
			return
		}
		c.start += len(line)
		key, value, _ := strings.Cut(option, ":")
		value = strings.Trim(value, " \t\n\"'")
		off := value == "false"
		switch strings.TrimSpace(key) {
		case "include":
			c.removed = c.removed || off
		case "echo":
			c.noInput = c.noInput || off
		case "output":
			c.noOutput = c.noOutput || off
		case "warning":
			c.noStderr = c.noStderr || off
		case "label":
			c.label = value
		case "fig-alt":
			c.alt = value
		case "fig-cap":
			c.caption = value
		}
	}
}

func (c *cell) opensWithFrontMatter() bool {
	return c.kind != codeCell && strings.HasPrefix(c.source.content, "---\n")
}

func (w *writer) cell(c cell) {
	switch {
	case c.removed:
	case c.kind == codeCell:
		if c.label != "" {
			w.add(c.at, `<a id="`, html.EscapeString(c.label), "\"></a>\n\n")
		}
		if !c.noInput {
			w.fence(c.at, w.languageOf(c), c.source, c.start)
		}
		if !c.noOutput {
			w.outputs(c)
		}
	case c.kind == markdownCell || c.kind == rawCell && c.holdsMarkup():
		w.markdown(c.at, c.source, c.members["attachments"].object())
	default:
		w.fence(c.at, "", c.source, 0)
	}
}

// holdsMarkup reports whether a raw cell is in a form that Markdown can hold.
func (c *cell) holdsMarkup() bool {
	switch c.metadata["raw_mimetype"].String() + c.metadata["format"].String() {
	case "text/markdown", "text/html", "text/latex":
		return true
	}
	return false
}

// languageOf follows a cell magic such as %%bash.
func (w *writer) languageOf(c cell) string {
	line, _, _ := strings.Cut(c.source.content[c.start:], "\n")
	magic, _, _ := strings.Cut(strings.ToLower(line), " ")
	switch magic {
	case "%%bash", "%%sh", "%%html", "%%javascript", "%%js", "%%latex", "%%markdown", "%%perl", "%%r", "%%ruby", "%%sql":
		return strings.TrimPrefix(magic, "%%")
	}
	return w.language
}
