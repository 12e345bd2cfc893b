package values

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/source"
)

// maxDepth bounds the brackets and negations around a value.
const maxDepth = 32

// parser evaluates as it reads. A nil value is unknown, and so is whatever depends on it.
type parser struct {
	scope  *Scope
	token  string // empty at the end
	rest   string
	depth  int
	failed bool // the text is no expression that we can read
}

// next moves to the next token, and returns the one before it.
func (p *parser) next() string {
	passed := p.token
	text := strings.TrimSpace(p.rest)
	length := tokenLength(text)
	p.token, p.rest = text[:length], text[length:]
	return passed
}

func tokenLength(text string) int {
	switch {
	case text == "":
		return 0
	case text[0] == '"' || text[0] == '\'':
		if end := strings.IndexByte(text[1:], text[0]); end >= 0 {
			return end + len(`""`)
		}
	case isDigit(text[0]):
		digits := text[:len(text)-len(strings.TrimLeft(text, "0123456789."))]
		return len(strings.TrimRight(digits, "."))
	case isNameStart(text):
		return len(text) - len(strings.TrimLeftFunc(text, isNameRune))
	case len(text) > 1 && text[1] == '=' && strings.IndexByte("=!<>", text[0]) >= 0:
		return len("==")
	}
	return 1
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isNameStart(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return r == '_' || unicode.IsLetter(r)
}

// isNameRune accepts a hyphen, as Liquid does. There is no subtraction to mistake it for.
func isNameRune(r rune) bool {
	return r == '_' || r == '-' || unicode.IsLetter(r) || unicode.IsDigit(r) || source.IsAccent(r)
}

func (p *parser) accept(token string) bool {
	if p.token != token {
		return false
	}
	p.next()
	return true
}

func (p *parser) expect(token string) {
	if !p.accept(token) {
		p.failed = true
	}
}

// expression reads "a", or Jinja's "a if condition else b".
func (p *parser) expression() *data.Node {
	p.depth++
	defer func() { p.depth-- }()
	if p.depth > maxDepth {
		p.failed = true
		return nil
	}
	value := p.either()
	if !p.accept("if") {
		return value
	}
	condition, otherwise := p.either(), null()
	if p.accept("else") {
		otherwise = p.expression()
	}
	switch {
	case condition == nil:
		return nil
	case p.scope.IsTrue(condition):
		return value
	}
	return otherwise
}

func (p *parser) either() *data.Node {
	value := p.both()
	for p.accept("or") {
		if other := p.both(); value != nil && !p.scope.IsTrue(value) {
			value = other
		}
	}
	return value
}

func (p *parser) both() *data.Node {
	value := p.negation()
	for p.accept("and") {
		if other := p.negation(); value != nil && p.scope.IsTrue(value) {
			value = other
		}
	}
	return value
}

func (p *parser) negation() *data.Node {
	negated := false
	for p.accept("not") {
		negated = !negated
	}
	value := p.comparison()
	if negated && value != nil {
		return boolean(!p.scope.IsTrue(value))
	}
	return value
}

func (p *parser) comparison() *data.Node {
	left := p.joined()
	switch p.token {
	case "is":
		p.next()
		negated := p.accept("not")
		p.expect("defined")
		if left == nil {
			return nil
		}
		return boolean((left.Kind == data.Null) == negated)
	case "==", "!=", "<", ">", "<=", ">=", "in", "contains":
		operator := p.next()
		if right := p.joined(); left != nil && right != nil {
			return boolean(compare(left, operator, right))
		}
		return nil
	}
	return left
}

func compare(left *data.Node, operator string, right *data.Node) bool {
	order := cmp.Or(cmp.Compare(left.Kind, right.Kind), cmp.Compare(left.Text, right.Text))
	x, errLeft := strconv.ParseFloat(left.Text, 64)
	y, errRight := strconv.ParseFloat(right.Text, 64)
	if errLeft == nil && errRight == nil && operator != "==" && operator != "!=" { // version 1.10 is not 1.1
		order = cmp.Compare(x, y)
	}
	switch operator {
	case "in":
		return contains(right, left.Text)
	case "contains":
		return contains(left, right.Text)
	case "==":
		return order == 0
	case "!=":
		return order != 0
	}
	return order == 0 && strings.HasSuffix(operator, "=") || order != 0 && (order < 0) == (operator[0] == '<')
}

func contains(whole *data.Node, text string) bool {
	inList := slices.ContainsFunc(whole.Items, func(item *data.Node) bool { return item.Text == text })
	return inList || whole.Get(text) != nil || whole.Kind == data.Scalar && strings.Contains(whole.Text, text)
}

// joined reads Jinja's "a ~ b".
func (p *parser) joined() *data.Node {
	value := p.filtered()
	for p.accept("~") {
		value = p.scope.filter("append", value, []*data.Node{p.filtered()})
	}
	return value
}

// filtered reads a value and its filters: "a | name(b, c)" in Jinja, "a | name: b, c" in Liquid.
func (p *parser) filtered() *data.Node {
	value := p.primary()
	for p.accept("|") {
		name := p.next()
		var arguments []*data.Node
		if p.accept("(") {
			arguments = p.list(")")
		} else if p.accept(":") {
			for more := true; more; more = p.accept(",") {
				arguments = append(arguments, p.primary())
			}
		}
		value = p.scope.filter(name, value, arguments)
	}
	return value
}

// list reads values up to a closing bracket.
func (p *parser) list(closer string) []*data.Node {
	var items []*data.Node
	for more := p.token != closer; more; more = p.accept(",") {
		items = append(items, p.expression())
	}
	p.expect(closer)
	return items
}

func (p *parser) primary() *data.Node {
	switch token := p.next(); {
	case token == "(":
		value := p.expression()
		p.expect(")")
		return value
	case token == "[":
		if items := p.list("]"); !slices.Contains(items, nil) {
			return &data.Node{Kind: data.List, Items: items}
		}
		return nil
	case len(token) > 1 && (token[0] == '"' || token[0] == '\''):
		return Scalar(token[1 : len(token)-1])
	case token != "" && isDigit(token[0]):
		return Scalar(token)
	case strings.EqualFold(token, "true") || strings.EqualFold(token, "false"):
		return Scalar(strings.ToLower(token))
	case strings.EqualFold(token, "none") || token == "nil" || token == "null":
		return null()
	case isNameStart(token):
		return p.path(token)
	}
	p.failed = true
	return nil
}

// path reads the ".key" and "[index]" after a name.
func (p *parser) path(name string) *data.Node {
	value := p.scope.names[name]
	complete := p.scope.Complete.Has(name) || value != nil && p.scope.Partial != "" && !p.scope.Partial.Has(name)
	isArgument := p.scope.Arguments.Has(name)
	for {
		var key *data.Node
		switch {
		case p.accept("."):
			key = Scalar(p.next())
		case p.accept("["):
			key = p.expression()
			p.expect("]")
		default:
			if value == nil && complete {
				return null()
			}
			return value
		}
		if key == nil {
			value, complete = nil, false
		}
		value = member(value, key.String())
		complete = complete && (isArgument || !p.scope.Rendered.Has(key.String()))
		isArgument = false
	}
}
