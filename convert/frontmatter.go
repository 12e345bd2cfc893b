package convert

import (
	"bytes"
	"encoding/json"
	"errors"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// frontMatter returns a file's front matter, or nil, and the offset at which its body starts.
func (b *builder) frontMatter(f *diag.File) (*data.Node, int) {
	start := len(f.Text) - len(bytes.TrimLeft(f.Text, "\n"))
	first, _, _ := bytes.Cut(f.Text[start:], []byte("\n"))
	switch profile, fence := b.options.Dialect, string(bytes.TrimRight(first, " \t")); {
	case fence == "---":
		return b.fencedMatter(f, start+len(first), ':', data.YAML, "---", "...")
	case fence == "+++":
		return b.fencedMatter(f, start+len(first), '=', data.TOML, "+++")
	case strings.HasPrefix(fence, "{") && (profile == dialect.Hugo || profile == dialect.MDType):
		return b.jsonMatter(f, start)
	case strings.HasPrefix(fence, "% ") && profile == dialect.MDType:
		return titleBlock(f, start)
	}
	return nil, 0
}

func (b *builder) bodyStart(f *diag.File) int {
	_, start := b.frontMatter(f)
	return start
}

// fencedMatter reads what follows an opening fence. "---" is also a rule, so the text counts as
// front matter only if it starts with a key.
func (b *builder) fencedMatter(f *diag.File, start int, assign byte,
	parse func(*diag.File, int, int) (*data.Node, error), closers ...string,
) (*data.Node, int) {
	start = min(start+1, len(f.Text))
	lenient := b.options.Dialect == dialect.CommonMark || bytes.HasPrefix(f.Text[start:], []byte("\n"))
	keyed, commented, at := false, false, start
	for line := range bytes.Lines(f.Text[start:]) {
		text := string(bytes.TrimRight(line, " \t\n"))
		switch {
		case text == closers[0] || text == closers[len(closers)-1]:
			if !keyed && (commented || lenient) {
				return nil, 0
			}
			matter, err := parse(f, start, at)
			switch {
			case err == nil && matter.Kind == data.Map:
				return matter, at + len(line)
			case err == nil && keyed, err != nil && lenient:
				return nil, 0
			case err != nil:
				b.reportError(f, err)
			}
			return nil, at + len(line)
		case keyed || text == "":
		case strings.TrimSpace(text)[0] == '#':
			commented = true
		case assign == '=' || startsWithKey(text):
			keyed = true
		default:
			return nil, 0
		}
		at += len(line)
	}
	if keyed && !lenient {
		b.report(diag.UnclosedMarkup.Warningf(diag.Pos{File: f}, "the front matter is never closed, so it is printed as text").
			WithHint("end it with a line of %s", closers[0]))
	}
	return nil, 0
}

func startsWithKey(line string) bool {
	key, value, ok := strings.Cut(strings.TrimSpace(line), ":")
	return ok && key != "" && !strings.ContainsAny(key, "*`[<>!") && strings.Count(key, " ") < 2 && !strings.HasPrefix(value, "//")
}

func (b *builder) jsonMatter(f *diag.File, start int) (*data.Node, int) {
	if !bytes.HasPrefix(bytes.TrimSpace(f.Text[start+1:]), []byte(`"`)) {
		return nil, 0
	}
	decoder := json.NewDecoder(bytes.NewReader(f.Text[start:]))
	end := len(f.Text)
	if decoder.Decode(new(json.RawMessage)) == nil {
		end = start + int(decoder.InputOffset())
	}
	matter, err := data.JSON(f, start, end)
	switch isHugo := b.options.Dialect == dialect.Hugo; {
	case err != nil && isHugo:
		b.reportError(f, err)
	case err == nil && (isHugo || matter.Get("title") != nil): // else it may be JSON that is meant to be read
		return matter, end
	}
	return nil, 0
}

// titleBlock reads pandoc's "% title", "% author; author" and "% date" lines.
func titleBlock(f *diag.File, at int) (*data.Node, int) {
	matter := &data.Node{Kind: data.Map, Pos: diag.Pos{File: f, Offset: at}}
	for _, key := range [...]string{"title", "author", "date"} {
		if !bytes.HasPrefix(f.Text[at:], []byte("%")) {
			break
		}
		pos := diag.Pos{File: f, Offset: at}
		var parts []string
		for line := range bytes.Lines(f.Text[at:]) {
			if at > pos.Offset && (line[0] != ' ' || len(bytes.TrimSpace(line)) == 0) {
				break
			}
			parts = append(parts, strings.TrimSpace(string(line[1:])))
			at += len(line)
		}
		value := &data.Node{Kind: data.Scalar, Pos: pos, Text: strings.TrimSpace(strings.Join(parts, " "))}
		if value.Text == "" {
			continue
		}
		if key == "author" {
			value = &data.Node{Kind: data.List, Pos: pos}
			for name := range strings.SplitSeq(strings.Join(parts, ";"), ";") {
				if name = strings.TrimSpace(name); name != "" {
					value.Items = append(value.Items, &data.Node{Kind: data.Scalar, Pos: pos, Text: name})
				}
			}
		}
		matter.Fields = append(matter.Fields, data.Field{Key: key, Pos: pos, Value: value})
	}
	return matter, at
}

func (b *builder) reportError(f *diag.File, err error) {
	message, ok := errors.AsType[diag.Message](err)
	if !ok {
		message = diag.BadData.Errorf(diag.Pos{File: f}, "%v", err)
	}
	b.report(message)
}
