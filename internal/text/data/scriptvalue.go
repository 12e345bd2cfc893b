package data

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// value is what an expression stands for. The zero value is unknown.
type value struct {
	node      *Node // Null if it is unknown, and known where
	function  *function
	module    *Script
	isNothing bool   // null or undefined
	name      string // of what is unknown, such as "process.env"
}

func (v value) isKnown() bool {
	return v.node != nil && v.node.Kind != Null || v.function != nil || v.module != nil || v.isNothing
}

func (v value) isScalar() bool { return v.node != nil && v.node.Kind == Scalar }

// isTrue tests a known value.
func (v value) isTrue() bool {
	return !v.isNothing && (!v.isScalar() || !slices.Contains([]string{"", "0", "false"}, v.node.Text))
}

// nodeAt returns the value as data. What is none becomes a Null at the given place.
func (v value) nodeAt(at diag.Pos) *Node {
	if v.node == nil {
		return &Node{Pos: at}
	}
	return v.node
}

func scalar(text string, at diag.Pos) value {
	return value{node: &Node{Kind: Scalar, Pos: at, Text: text}}
}

// size is that of a tree in which every shared part counts as a copy, as its readers will walk it.
type size struct{ weight, depth int }

func (p *program) sizeOf(n *Node) size {
	if n.Kind > Scalar {
		return p.sizes[n]
	}
	return size{weight: 1 + len(n.Text)}
}

// bounded returns a finished list or map, unless it is too large or too deep.
func (p *program) bounded(n *Node) value {
	total := size{weight: 1}
	add := func(child *Node) {
		its := p.sizeOf(child)
		total = size{min(total.weight+its.weight, maxAliased+1), max(total.depth, its.depth+1)}
	}
	for _, item := range n.Items {
		add(item)
	}
	for _, f := range n.Fields {
		add(f.Value)
	}
	if total.weight > maxAliased || total.depth >= maxDepth {
		return value{}
	}
	p.sizes[n] = total
	return value{node: n}
}

// voided returns a copy of a value in which the part under some keys is unknown.
func (p *program) voided(n *Node, keys []string, at diag.Pos) *Node {
	if n == nil || n.Kind != Map || len(keys) == 0 || !p.spend(len(n.Fields)) {
		return &Node{Pos: at}
	}
	fields := slices.DeleteFunc(slices.Clone(n.Fields), func(f Field) bool { return f.Key == keys[0] })
	fields = append(fields, Field{keys[0], at, p.voided(n.Get(keys[0]), keys[1:], at)})
	return p.bounded(&Node{Kind: Map, Pos: n.Pos, Fields: fields}).nodeAt(at)
}

// member returns a property of a value.
func (p *program) member(v value, key string) value {
	const longestName = 64
	switch {
	case v.module != nil:
		return v.module.exported(key)
	case v.name == "process.env" || v.name == "import.meta.env":
		return environment(key)
	case v.name != "" && len(v.name) < longestName:
		return value{name: v.name + "." + key}
	case v.node == nil || !p.spend(len(v.node.Fields)):
		return value{}
	}
	if i, err := strconv.Atoi(key); err == nil && i >= 0 && i < len(v.node.Items) {
		return value{node: v.node.Items[i]}
	}
	return value{node: v.node.Get(key)}
}

func environment(name string) value {
	switch name {
	case "NODE_ENV", "MODE":
		return scalar("production", diag.Pos{})
	case "PROD":
		return scalar("true", diag.Pos{})
	}
	return value{isNothing: true}
}

// precedence returns how tightly an operator binds, or 0 for one that is not read.
func precedence(t scriptToken) int {
	switch {
	case t.isAny("||", "??"):
		return 1
	case t.is("&&"):
		return 2
	case t.isAny("===", "!==", "==", "!="):
		return 3
	case t.is("+"):
		return 4
	}
	return 0
}

func (p *program) combine(left value, operator string, right value, at diag.Pos) value {
	switch {
	case !left.isKnown():
		return value{}
	case operator == "||" && left.isTrue(), operator == "??" && !left.isNothing:
		return left
	case operator == "&&" && !left.isTrue():
		return value{isNothing: true}
	case operator == "||", operator == "??", operator == "&&":
		return right
	case operator == "+":
		return p.join(left, right, at)
	case (left.isScalar() || left.isNothing) && (right.isScalar() || right.isNothing):
		isEqual := left.isNothing == right.isNothing && left.node.String() == right.node.String()
		return scalar(strconv.FormatBool(isEqual == (operator[0] == '=')), at)
	}
	return value{}
}

// join concatenates two texts. It does no arithmetic.
func (p *program) join(left, right value, at diag.Pos) value {
	isNumber := func(v value) bool { return v.node.Text != "" && strings.Trim(v.node.Text, "0123456789") == "" }
	if !left.isScalar() || !right.isScalar() || isNumber(left) && isNumber(right) {
		return value{}
	}
	if !p.spend(len(left.node.Text) + len(right.node.Text)) {
		return value{}
	}
	return scalar(left.node.Text+right.node.Text, at)
}
