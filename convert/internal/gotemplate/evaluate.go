package gotemplate

import (
	"slices"
	"strings"
	"text/template/parse"
)

// longestValue stops a template that doubles a variable line after line.
const longestValue = 64 << 10

// evaluator holds the state of one use. Every value is text, and false is the empty text.
type evaluator struct {
	Values
	variables map[string]string
	dot       *string // nil outside "with", where the dot is the shortcode
	out       strings.Builder
	failed    bool
}

func (e *evaluator) fail() string {
	e.failed = true
	return ""
}

func (e *evaluator) list(list *parse.ListNode) {
	if list == nil {
		return
	}
	for _, n := range list.Nodes {
		if e.failed || e.out.Len() > longestValue {
			e.fail()
			return
		}
		switch n := n.(type) {
		case *parse.TextNode:
			e.out.Write(n.Text)
		case *parse.ActionNode:
			if value := e.pipeline(n.Pipe); len(n.Pipe.Decl) == 0 {
				e.out.WriteString(value)
			}
		case *parse.IfNode:
			e.branch(&n.BranchNode, false)
		case *parse.WithNode:
			e.branch(&n.BranchNode, true)
		default:
			e.fail()
		}
	}
}

func (e *evaluator) branch(n *parse.BranchNode, movesDot bool) {
	value := e.pipeline(n.Pipe)
	if !isTrue(value) {
		e.list(n.ElseList)
		return
	}
	outer := e.dot
	if movesDot {
		e.dot = &value
	}
	e.list(n.List)
	e.dot = outer
}

func isTrue(value string) bool { return value != "" && value != "false" }

func (e *evaluator) pipeline(p *parse.PipeNode) string {
	var piped []string
	for _, command := range p.Cmds {
		piped = []string{e.command(command, piped)}
	}
	if len(piped) == 0 || len(piped[0]) > longestValue {
		return e.fail()
	}
	for _, variable := range p.Decl {
		e.variables[variable.Ident[0]] = piped[0]
	}
	return piped[0]
}

func (e *evaluator) command(c *parse.CommandNode, piped []string) string {
	var arguments []string
	for _, n := range c.Args[1:] {
		arguments = append(arguments, e.operand(n, nil))
	}
	return e.operand(c.Args[0], append(arguments, piped...))
}

func (e *evaluator) operand(n parse.Node, arguments []string) string {
	switch n := n.(type) {
	case *parse.StringNode:
		return n.Text
	case *parse.NumberNode, *parse.BoolNode:
		return n.String()
	case *parse.PipeNode:
		return e.pipeline(n)
	case *parse.DotNode:
		if e.dot != nil {
			return *e.dot
		}
	case *parse.FieldNode:
		if e.dot == nil {
			return e.member(n.Ident, arguments)
		}
	case *parse.VariableNode:
		if n.Ident[0] == "$" {
			return e.member(n.Ident[1:], arguments)
		}
		if len(n.Ident) == 1 {
			return e.variables[n.Ident[0]]
		}
	case *parse.ChainNode:
		if name := n.Node.String(); name == "site" {
			return e.member(slices.Concat([]string{"Site"}, n.Field), arguments)
		}
		return e.call(n.String(), arguments)
	case *parse.IdentifierNode:
		return e.call(n.Ident, arguments)
	}
	return e.fail()
}

// member returns a field of the shortcode, or the result of one of its methods.
func (e *evaluator) member(names, arguments []string) string {
	name := strings.TrimPrefix(strings.Join(names, "."), "Page.Site.")
	if len(names) > 2 && names[0] == "Page" && names[1] == "Site" {
		name = "Site." + name
	}
	lookUp := e.Page
	var key string
	switch {
	case name == "Get" && len(arguments) == 1:
		value, _ := e.Argument(arguments[0])
		return value
	case (name == "Inner" || name == "InnerDeindent") && e.Content != "":
		return e.Content
	case name == "Page.Param" && len(arguments) == 1:
		key = arguments[0]
	case name == "Page.Title":
		key = "title"
	case strings.HasPrefix(name, "Page.Params."):
		key = name[len("Page.Params."):]
	case strings.HasPrefix(name, "Site.Params."):
		lookUp, key = e.Site, name[len("Site.Params."):]
	default:
		return e.fail()
	}
	value, ok := lookUp(key)
	if !ok {
		return e.fail() // it may be set where we cannot see, as in a theme or the environment
	}
	return value
}
