package frontmatter

import (
	"bytes"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// readTitleBlock reads pandoc's "% title", "% author; author" and "% date" lines.
func readTitleBlock(f *diag.File, at int) Matter {
	values := &data.Node{Kind: data.Map, Pos: diag.Pos{File: f, Offset: at}}
	for _, key := range [...]string{"title", "author", "date"} {
		if !bytes.HasPrefix(f.Text[at:], []byte("%")) {
			break
		}
		pos := diag.Pos{File: f, Offset: at}
		lines, length := entry(f.Text[at:])
		at += length

		text := strings.TrimSpace(strings.Join(lines, " "))
		if text == "" {
			continue
		}
		value := &data.Node{Kind: data.Scalar, Pos: pos, Text: text}
		if key == "author" {
			value = authors(lines, pos)
		}
		values.Fields = append(values.Fields, data.Field{Key: key, Pos: pos, Value: value})
	}
	return Matter{Values: values, BodyStart: at}
}

// entry returns a line that starts with "%" and the indented ones that go on with it.
func entry(text []byte) (lines []string, length int) {
	for line := range bytes.Lines(text) {
		goesOn := line[0] == ' ' && len(bytes.TrimSpace(line)) > 0
		if length > 0 && !goesOn {
			break
		}
		lines = append(lines, strings.TrimSpace(string(line[1:])))
		length += len(line)
	}
	return lines, length
}

func authors(lines []string, pos diag.Pos) *data.Node {
	list := &data.Node{Kind: data.List, Pos: pos}
	for name := range strings.SplitSeq(strings.Join(lines, ";"), ";") {
		if name = strings.TrimSpace(name); name != "" {
			list.Items = append(list.Items, &data.Node{Kind: data.Scalar, Pos: pos, Text: name})
		}
	}
	return list
}
