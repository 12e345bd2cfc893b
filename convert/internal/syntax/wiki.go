package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/util"
)

// WikiLink is [[File#Fragment|Label]], or with "!" before it an embed. Any part may be empty.
type WikiLink struct {
	inline
	File, Fragment, Label string
	Embed                 bool
}

// BlockID is the ^name at the end of a line, which names the block around it. The caret is a part of the ID.
type BlockID struct {
	inline
	ID string
}

// BlockIDLine is a ^name with a line to itself, which names the block above it.
type BlockIDLine struct {
	block
	ID string
}

// NewEmbed returns the embed that another syntax stands for.
func NewEmbed(file, fragment string, offset int) *WikiLink {
	return place(&WikiLink{File: file, Fragment: fragment, Embed: true}, offset)
}

func parseWikiLink(c cursor) ast.Node {
	const longest = 1024
	text, embed := bytes.CutPrefix(c.rest[:min(len(c.rest), longest)], []byte("!"))
	if !hasPrefix(text, "[[") {
		return nil
	}
	inside, after, closed := bytes.Cut(text[len("[["):], []byte("]]"))
	target, label, _ := strings.Cut(strings.ReplaceAll(string(inside), `\|`, "|"), "|")
	file, fragment, _ := strings.Cut(target, "#")
	isLinkText := hasPrefix(after, "(") && !embed && bytes.IndexByte(after, ')') > 0 && label == "" // [[1]](address)
	hasBrackets := strings.ContainsAny(file, "[]") || strings.Contains(label, "[[")
	if !closed || isLinkText || hasBrackets || strings.TrimSpace(file+fragment) == "" {
		return nil
	}
	c.reader.Advance(min(len(c.rest), longest) - len(after))
	return place(&WikiLink{
		File:     strings.TrimSpace(file),
		Fragment: strings.TrimSpace(fragment),
		Label:    strings.TrimSpace(label),
		Embed:    embed,
	}, c.at)
}

// blockID returns the ^name that is all of a text but for white space at its end, or "".
func blockID(text []byte) string {
	length := len("^") + span(text[1:], func(c byte) bool { return util.IsAlphaNumeric(c) || c == '-' })
	if length == len("^") || !util.IsBlank(text[length:]) {
		return ""
	}
	return string(text[:length])
}

func (p *Parser) parseBlockID(c cursor) ast.Node {
	_, afterEmbed := c.parent.LastChild().(*WikiLink)
	if before := byteAt(p.src, c.at-1); !util.IsSpace(before) && (before != ']' || !afterEmbed) {
		return nil
	}
	id := blockID(c.rest)
	if id == "" {
		return nil
	}
	c.reader.Advance(len(id))
	return place(&BlockID{ID: id}, c.at)
}

func blockIDRule() blockRule {
	return blockRule{
		triggers: "^",
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			id := blockID(l.text)
			if id == "" {
				return decline()
			}
			l.consume()
			return place(&BlockIDLine{ID: id}, l.start), parser.NoChildren
		},
	}
}
