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
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Tree is a parsed source.
type Tree struct {
	Root          ast.Node
	Notes         []*NoteDefinition
	Abbreviations []*Abbreviation
	Warnings      []Warning
	*Closers

	src      []byte
	codeTabs bool // the latest group of tabs holds code
	tooDeep  bool

	headings  map[string]NamedHeading // by label, made when first needed
	inherited bool                    // it has the link definitions around its table
}

func newTree(src []byte, shown []int) *Tree { return &Tree{src: src, Closers: NewClosers(src, shown)} }

// Warning is a fault at an offset of the source.
type Warning struct {
	Code       diag.Code
	Offset     int
	Text, Hint string
}

// Parser parses one source at a time.
type Parser struct {
	profile         *dialect.Profile
	features        dialect.Features
	pieceSize       int
	blocks, phrases parser.Parser
	definitions     parser.Context // where a piece collects its link definitions
	*Tree                          // the one being built
	patience        int            // see window

	around       surroundings   // of the cell that is being parsed
	examples     map[string]int // the numbers of the items of example lists, by label
	exampleCount int
	texts        map[string]string // what each TextReference stands for
}

// NewParser returns a parser for a dialect. It cuts large sources into
// pieces of about the given size, and parses those in parallel.
func NewParser(profile *dialect.Profile, pieceSize int) *Parser {
	return &Parser{profile: profile, features: profile.Features, pieceSize: pieceSize}
}

// Parse parses a document, which must end with a newline. Shown holds the offsets, in order, of
// the shortcodes that are only text.
func (p *Parser) Parse(src []byte, shown []int) *Tree {
	if tree := p.parseInPieces(src, shown); tree != nil {
		return tree
	}
	if p.blocks == nil {
		p.blocks = parser.New(append(p.blockOptions(), p.inlineOptions()...)...)
	}
	return p.run(p.blocks, newTree(src, shown))
}

// ParsePhrase parses one line as a paragraph, whatever it starts with.
func (p *Parser) ParsePhrase(src []byte) *Tree {
	if p.phrases == nil {
		p.phrases = parser.New(append(p.inlineOptions(), withBlock(parser.NewParagraphParser(), lastResort))...)
	}
	return p.run(p.phrases, newTree(src, nil))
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
	if p.features.Has(dialect.FourSpaceLists) {
		list = fourSpaceLists{list, map[*ast.ListItem]int{}}
	}
	if p.features.Has(dialect.MDX) {
		indented = indentRule()
	}
	fenced := parser.NewFencedCodeBlockParser()
	if p.features.Has(dialect.Cells) {
		fenced = cellFences{fenced}
	}
	options := []parser.Option{
		withBlock(parser.NewSetextHeadingParser(), commonMark),
		withBlock(parser.NewThematicBreakParser(), commonMark+1),
		withBlock(bounded{list, p}, commonMark+2),
		withBlock(parser.NewListItemParser(), commonMark+3),
		withBlock(indented, commonMark+4),
		withBlock(parser.NewATXHeadingParser(), commonMark+5),
		withBlock(fenced, commonMark+6),
		withBlock(bounded{parser.NewBlockquoteParser(), p}, commonMark+7),
		withBlock(&htmlBlocks{BlockParser: parser.NewHTMLBlockParser(), p: p}, commonMark+8),
		withBlock(parser.NewParagraphParser(), lastResort),
		parser.WithParagraphTransformers(util.Prioritized[parser.ParagraphTransformer](paragraphRules{p}, commonMark)),
	}
	for i, extension := range p.blockExtensions() {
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
	for _, extension := range p.inlineExtensions() {
		if p.features.Has(extension.needs) {
			options = append(options, withInline(inlineRule{extension.triggers, extension.parse}, extension.priority))
		}
	}
	return options
}

// paragraphRules find what can be told from a paragraph only once it has ended.
type paragraphRules struct{ p *Parser }

func (t paragraphRules) Transform(n *ast.Paragraph, r text.Reader, pc parser.Context) {
	p := t.p
	takeLinkDefinitions(n, r, composedLabels{cmp.Or(p.definitions, pc)})
	for _, extension := range paragraphExtensions {
		if p.features.Has(extension.needs) && n.Parent() != nil && len(n.Source()) > 0 {
			extension.take(p, n)
		}
	}
}
