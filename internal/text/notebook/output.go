package notebook

import (
	"cmp"
	"encoding/base64"
	"html"
	"maps"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// outputLanguage marks a fence as what a program printed.
const outputLanguage = "output"

func (w *writer) outputs(c cell) {
	// A stream is stored in as many pieces as it arrived in.
	var stream strings.Builder
	streamAt := 0
	flush := func() {
		w.printed(streamAt, stream.String())
		stream.Reset()
	}
	for v := range c.members["outputs"].items() {
		output := v.object()
		switch output["output_type"].String() {
		case "stream":
			isStderr := output["name"].String() == "stderr"
			if stream.Len() == 0 {
				streamAt = output["text"].at
			}
			if isStderr && !c.noStderr || !isStderr && !c.noStdout {
				stream.WriteString(output["text"].String())
			}
		case "error":
			flush()
			w.printed(v.at, traceback(output))
		default:
			flush()
			w.display(c, output)
		}
	}
	flush()
}

func traceback(output object) string {
	var lines []string
	for line := range output["traceback"].items() {
		lines = append(lines, line.String())
	}
	return cmp.Or(strings.Join(lines, "\n"), output["ename"].String()+": "+output["evalue"].String())
}

func (w *writer) printed(at int, written string) {
	shown := strings.TrimLeft(screen(written), "\n")
	w.fence(at, outputLanguage, text{content: shown}, 0)
}

// display writes the one of an output's forms that is best on paper.
func (w *writer) display(c cell, output object) {
	forms := output["data"].object()
	maps.DeleteFunc(forms, func(kind string, _ value) bool { return isRecord(kind) })
	if latex := forms["text/latex"]; isMaths(latex.String()) {
		w.add(latex.at, displayed(latex.String()), "\n\n")
		return
	}
	if kind, uri := bestPicture(forms); uri != "" {
		w.picture(c, output, forms, kind, uri)
		return
	}
	if markdown := forms["text/markdown"]; markdown.raw != nil {
		w.markdown(markdown.at, markdown.text(), nil)
		return
	}
	page, plain := forms["text/html"], forms["text/plain"]
	if still := stillHTML(page.String()); still != "" {
		w.html(page.at, still)
		return
	}
	// The likes of <IPython.core.display.HTML object> only stand in for the other forms.
	standsIn := isStandIn(plain.String()) && len(forms) > 1
	switch latex := forms["text/latex"]; {
	case latex.raw != nil && (standsIn || plain.raw == nil):
		w.markdown(latex.at, latex.text(), nil)
		return
	case standsIn || plain.raw == nil && len(forms) > 0 || isWidget(forms):
		m := diag.ScriptNotRun.Warningf(w.pos(output["data"]), "an output that needs a browser is not drawn")
		w.messages = append(w.messages, m.WithHint("have the cell make a picture too, or tag it remove-output"))
	}
	if !standsIn {
		w.printed(plain.at, plain.String())
	}
}

// isRecord recognises the forms in which a cell keeps a value for another page, and shows nothing.
func isRecord(kind string) bool {
	return strings.HasPrefix(kind, "application/papermill.record") || strings.HasPrefix(kind, "application/scrapbook.")
}

func isWidget(forms object) bool { return forms["application/vnd.jupyter.widget-view+json"].raw != nil }

func isStandIn(plain string) bool {
	return strings.HasPrefix(plain, "<") && strings.HasSuffix(plain, ">") && !strings.Contains(plain, "\n")
}

// isMaths reports whether LaTeX is one formula, and not a table or prose.
func isMaths(latex string) bool {
	latex = strings.TrimSpace(latex)
	if inner := strings.Trim(latex, "$"); inner != latex {
		return strings.HasPrefix(latex, "$") && strings.HasSuffix(latex, "$") && !strings.Contains(inner, "$")
	}
	for opener := range strings.FieldsSeq(`\[ \begin{equation \begin{align \begin{eqnarray \begin{gather`) {
		if strings.HasPrefix(latex, opener) {
			return true
		}
	}
	return false
}

// displayed writes a formula as a fence, in which no line can be mistaken for Markdown.
func displayed(latex string) string {
	latex = strings.Trim(strings.TrimSpace(latex), "$")
	if inner, bracketed := strings.CutPrefix(latex, `\[`); bracketed {
		latex = strings.TrimSuffix(inner, `\]`)
	}
	fence := fenceFor(latex)
	return fence + "math\n" + strings.TrimSpace(strings.ReplaceAll(latex, "\r", "\n")) + "\n" + fence
}

// bestPicture returns the media type and the data URI of a picture among some forms. Vectors come first.
func bestPicture(forms object) (kind, uri string) {
	const svg = "image/svg+xml"
	for _, kind := range [...]string{svg, "application/pdf", "image/png", "image/jpeg", "image/gif", "image/webp"} {
		content := forms[kind].String()
		if kind == svg && strings.Contains(content, "<") {
			content = base64.StdEncoding.EncodeToString([]byte(content))
		}
		if content = strings.Map(keepBase64, content); content != "" {
			return kind, "data:" + kind + ";base64," + content
		}
	}
	return "", ""
}

func keepBase64(r rune) rune {
	if r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' || r >= '/' && r <= '9' || r == '+' || r == '=' {
		return r
	}
	return -1
}

func (w *writer) picture(c cell, output, forms object, kind, uri string) {
	metadata := output["metadata"].object()
	// For want of better, the output's own text says what kind of picture it is.
	plain := strings.Trim(forms["text/plain"].String(), "<>")
	alt := cmp.Or(c.alt, metadata.get(kind, "alt").String(), metadata["alt"].String(), c.caption, plain)
	attributes := ""
	if alt != "" {
		attributes = ` alt="` + escapeLine(alt) + `"`
	}
	// A picture for a dense screen says how large it is meant to be.
	if width, err := strconv.ParseFloat(metadata.get(kind, "width").String(), 64); err == nil && width >= 1 {
		attributes += ` width="` + strconv.FormatFloat(width, 'f', 0, 64) + `"`
	}
	caption := ""
	if c.caption != "" {
		caption = "<figcaption>" + escapeLine(c.caption) + "</figcaption>"
	}
	w.add(forms[kind].at, `<figure><img src="`, uri, `"`, attributes, ">", caption, "</figure>\n\n")
}

func escapeLine(text string) string {
	return html.EscapeString(strings.Join(strings.Fields(text), " "))
}

// stillHTML returns what of some HTML can be shown without scripts, style sheets and forms, or "".
func stillHTML(page string) string {
	if !strings.Contains(page, "<script") && !strings.Contains(page, "<input") {
		return strings.TrimSpace(page)
	}
	// Colab puts buttons around a data frame.
	const opener, closer = `<table border="1" class="dataframe"`, "</table>"
	start, end := strings.Index(page, opener), strings.LastIndex(page, closer)
	if start < 0 || end < start {
		return ""
	}
	return page[start : end+len(closer)]
}

// html writes one block of HTML, which a blank line would end.
func (w *writer) html(at int, page string) {
	blank := ""
	if strings.Contains(page, "<pre") {
		blank = "&#10;"
	}
	w.add(at, "<div>\n")
	for line := range strings.Lines(strings.ReplaceAll(page, "\r", "") + "\n") {
		if strings.TrimSpace(line) == "" {
			line = blank
		}
		w.append(line)
	}
	w.append("</div>\n\n")
}
