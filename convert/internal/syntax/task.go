package syntax

import (
	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// The attributes that mark goldmark's list item as a task.
const (
	taskOpen = "task-open"
	taskDone = "task-done"
)

// TaskOf returns the state of an item's check box.
func TaskOf(item *ast.ListItem) doc.Task {
	if _, ok := item.Attribute(taskOpen); ok {
		return doc.Open
	}
	if _, ok := item.Attribute(taskDone); ok {
		return doc.Done
	}
	return doc.NoTask
}

func (p *Parser) takeTask(n *ast.Paragraph) {
	item, ok := n.Parent().(*ast.ListItem)
	if !ok || item.FirstChild() != n {
		return
	}
	lines := n.Source()
	first := lines[0].Bytes(p.src)
	const box = len("[x]")
	switch {
	case byteAt(first, box) > ' ':
		return
	case hasPrefix(first, "[ ]"):
		item.SetAttribute(taskOpen, text.MultiLineValue{})
	case hasPrefix(first, "[x]"), hasPrefix(first, "[X]"):
		item.SetAttribute(taskDone, text.MultiLineValue{})
	default:
		return
	}
	p.dropPrefix(n, box)
}

// dropPrefix removes the first bytes of a paragraph, and the white space after them.
func (p *Parser) dropPrefix(n *ast.Paragraph, length int) {
	lines := n.Source()
	lines[0] = lines[0].WithStart(lines[0].Start + length).TrimLeftSpace(p.src)
	if lines[0].Start >= lines[0].Stop {
		lines = lines[1:]
	}
	replaceLines(n, lines, p.src)
}
