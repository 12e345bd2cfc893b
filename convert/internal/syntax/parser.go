// Package syntax parses Markdown with goldmark and our extensions of it, one to a file. It only
// recognises syntax; what a construct means is for convert to say.
package syntax

import (
	"cmp"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// Features is a set of extensions of CommonMark.
type Features uint32

// The extensions.
const (
	GitHub         Features = 1 << iota // tables, tasks, bare links, footnotes, alerts, emoji, ~~deletions~~
	LooseTables                         // a table's header and its rule need not have equally many cells
	Dollars                             // $x$, $$x$$ and bare maths environments
	Parentheses                         // \(x\), and \[x\] as a block
	Doubtful                            // the site has not turned maths on, so those may also be escaped brackets
	DoubledSlash                        // \\(x\\) and \\[x\\]
	Attributes                          // {#id .class key=value}, and [spans]{.class}
	Definitions                         // a term, then ": text"
	Divs                                // ::: name
	Admonitions                         // !!! tip, ??? tip and === "Tab"
	Directives                          // [TOC] and \newpage
	Scholarly                           // @fig:references, ^[inline notes] and table captions
	PythonMarkdown                      // four-space lists, abbreviations, /// blocks, keys, critic marks and more
	MDX                                 // JSX, expressions and imports, in place of HTML and indented code
	Shortcodes                          // {{< name >}}
)

// Has reports whether any of the features g is in f.
func (f Features) Has(g Features) bool { return f&g != 0 }

// Tree is a parsed source.
type Tree struct {
	Root          ast.Node
	Notes         []*NoteDefinition
	Abbreviations []*Abbreviation
	Warnings      []Warning
	src           []byte
	shown         []int
	closers       map[string][]int
	codeTabs      bool // the latest tabpane shortcode holds code
	tooDeep       bool
}

// Warning is a fault at an offset of the source.
type Warning struct {
	Code       diag.Code
	Offset     int
	Text, Hint string
}

// Parser parses one source at a time.
type Parser struct {
	features        Features
	pieceSize       int
	blocks, phrases parser.Parser
	definitions     parser.Context // where a piece collects its link definitions
	*Tree                          // the one being built
	patience        int            // see window
}

// NewParser returns a parser for CommonMark with the given extensions. It cuts large sources into
// pieces of about the given size, and parses those in parallel.
func NewParser(features Features, pieceSize int) *Parser {
	return &Parser{features: features, pieceSize: pieceSize}
}

// Parse parses a document, which must end with a newline. Shown holds the offsets, in order, of
// the shortcodes that are only text.
func (p *Parser) Parse(src []byte, shown []int) *Tree {
	if tree := p.parseInPieces(src); tree != nil {
		return tree
	}
	if p.blocks == nil {
		p.blocks = parser.New(append(p.blockOptions(), p.inlineOptions()...)...)
	}
	return p.run(p.blocks, &Tree{src: src, shown: shown})
}

// ParsePhrase parses one line as a paragraph, whatever it starts with.
func (p *Parser) ParsePhrase(src []byte) *Tree {
	if p.phrases == nil {
		p.phrases = parser.New(append(p.inlineOptions(), withBlock(parser.NewParagraphParser(), lastResort))...)
	}
	return p.run(p.phrases, &Tree{src: src})
}

func (p *Parser) run(with parser.Parser, t *Tree) *Tree {
	p.Tree = t
	p.patience = patiencePerByte * len(t.src)
	p.Root = with.Parse(t.src)
	return p.Tree
}

func (p *Parser) warn(code diag.Code, offset int, text, hint string) {
	p.Warnings = append(p.Warnings, Warning{code, offset, text, hint})
}

// Priorities. Among the parsers for one character, the lowest is asked first.
const (
	beforeCommonMark = 10
	commonMark       = 100
	afterCommonMark  = 900
	lastResort       = 1000
)

func withBlock(b parser.BlockParser, priority int) parser.Option {
	return parser.WithBlockParsers(util.Prioritized(b, priority))
}

func withInline(i parser.InlineParser, priority int) parser.Option {
	return parser.WithInlineParsers(util.Prioritized(i, priority))
}

func (p *Parser) blockOptions() []parser.Option {
	list, indented := parser.NewListParser(), parser.NewCodeBlockParser()
	if p.features.Has(PythonMarkdown) {
		list = fourSpaceLists{list}
	}
	if p.features.Has(MDX) {
		indented = indentRule()
	}
	options := []parser.Option{
		withBlock(parser.NewSetextHeadingParser(), commonMark),
		withBlock(parser.NewThematicBreakParser(), commonMark+1),
		withBlock(bounded{list, p}, commonMark+2),
		withBlock(parser.NewListItemParser(), commonMark+3),
		withBlock(indented, commonMark+4),
		withBlock(parser.NewATXHeadingParser(), commonMark+5),
		withBlock(parser.NewFencedCodeBlockParser(), commonMark+6),
		withBlock(bounded{parser.NewBlockquoteParser(), p}, commonMark+7),
		withBlock(&htmlBlocks{BlockParser: parser.NewHTMLBlockParser(), p: p}, commonMark+8),
		withBlock(parser.NewParagraphParser(), lastResort),
		parser.WithParagraphTransformers(util.Prioritized[parser.ParagraphTransformer](paragraphRules{p}, commonMark)),
	}
	for i, extension := range []struct {
		needs Features
		rule  blockRule
	}{
		{GitHub, p.noteRule()},
		{Dollars | Parentheses | DoubledSlash, p.displayRule()},
		{MDX | Shortcodes | PythonMarkdown, p.tagLineRule()},
		{Attributes, p.attributeLineRule()},
		{Definitions, p.definitionRule()},
		{Divs | PythonMarkdown, p.divRule()},
		{Admonitions, p.admonitionRule()},
		{Directives, directiveRule()},
		{Scholarly, macroRule()},
		{Scholarly, gridRule()},
		{PythonMarkdown, p.abbreviationRule()},
		{PythonMarkdown, pluginRule()},
		{MDX, p.moduleRule()},
	} {
		if p.features.Has(extension.needs) {
			options = append(options, withBlock(bounded{extension.rule, p}, beforeCommonMark+i))
		}
	}
	return options
}

func (p *Parser) inlineOptions() []parser.Option {
	options := []parser.Option{
		parser.WithDefaultParsers(false),
		withInline(&codeSpans{InlineParser: parser.NewCodeSpanParser()}, commonMark),
		withInline(&brackets{links: parser.NewLinkParser(), p: p}, commonMark+1),
		withInline(parser.NewAutoLinkParser(), commonMark+2),
		withInline(parser.NewRawHTMLParser(), commonMark+4),
		withInline(inlineRule{"*_", parseEmphasis}, commonMark+5),
	}
	for _, extension := range []struct {
		needs    Features
		rule     inlineRule
		priority int
	}{
		{GitHub, inlineRule{"[", p.parseNoteMark}, beforeCommonMark},
		{Scholarly, inlineRule{"@[", p.parseReference}, beforeCommonMark + 1},
		{Dollars, inlineRule{"$", p.parseDollars}, beforeCommonMark},
		{Dollars | Parentheses | DoubledSlash, inlineRule{`\`, p.parseSlashMath}, beforeCommonMark},
		{PythonMarkdown, inlineRule{"{", p.parseCritic}, beforeCommonMark},
		{PythonMarkdown, inlineRule{"+", p.parseKeys}, beforeCommonMark},
		{PythonMarkdown, inlineRule{"=^", p.parseMark}, beforeCommonMark},
		{GitHub, inlineRule{"~", p.parseMark}, beforeCommonMark},
		{Attributes, inlineRule{"{", p.parseAttributes}, beforeCommonMark + 1},
		{MDX | Shortcodes, inlineRule{"<{", p.parseTag}, commonMark + 3},
		{GitHub, inlineRule{":.@", p.parseBareLink}, afterCommonMark},
		{GitHub, inlineRule{":", p.parseEmoji}, afterCommonMark + 1},
	} {
		if p.features.Has(extension.needs) {
			options = append(options, withInline(extension.rule, extension.priority))
		}
	}
	return options
}

// paragraphRules find what can be told from a paragraph only once it has ended.
type paragraphRules struct{ p *Parser }

func (t paragraphRules) Transform(n *ast.Paragraph, r text.Reader, pc parser.Context) {
	p := t.p
	takeLinkDefinitions(n, r, cmp.Or(p.definitions, pc))
	if !p.features.Has(GitHub) {
		return
	}
	for _, take := range [...]func(*ast.Paragraph){p.takeAlert, p.takeTask, p.takeTable, p.takeCaption} {
		if n.Parent() != nil && len(n.Source()) > 0 {
			take(n)
		}
	}
}
