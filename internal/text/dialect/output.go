package dialect

// Output describes the HTML pages that a tool and its best-known themes write. What every theme does
// is in AnyOutput, which is asked after it.
type Output struct {
	// Article finds a page's own text. The first alternative that matches just once is taken.
	Article Selector
	// Menu finds the site's navigation, in the same way.
	Menu Selector
	// NoPages are patterns for the routes that serve the browser, such as that of the search.
	NoPages Words
	// Rules say what elements stand for. The first that matches an element is its only one.
	Rules []Rule
}

// Selector is a part of CSS's language: alternatives with commas between them, the combinators " " and
// " > ", and tag, #id, .class, [name], [name=value] and [name*=part]. A class that ends in "*" is a
// prefix. No value holds a space or a comma.
type Selector string

// Rule gives some elements a meaning.
type Rule struct {
	Select Selector
	Means  Meaning
	Name   string // as the meaning says
}

// Meaning is what an element of a built page stands for.
type Meaning uint8

// The meanings.
const (
	AsHTML    Meaning = iota // what HTML says, unless it is hidden
	Furniture                // nothing: it serves the browser
	Wrapper                  // only its content, even if it is hidden
	RunOn                    // a block whose first words go on with those before it
	Grid                     // a table that only arranges its cells
	AsElement                // its content, within the element Name
	InStyle                  // text in the theme's style Name
	Symbol                   // a picture as tall as a letter, or the character in its alt text

	Box        // the environment Name
	CalloutBox // a callout of the type Name, or else of the last type that a class ends in
	BoxTitle   // the title of the box or the callout around it
	ListOf     // a list that is set as the environment Name
	TabLabel   // the title of the first TabPanel after it that has none yet
	TabPanel

	CodeTitle  // the title of the next block of code
	CodeIn     // the code within it is in the language Name, unless it says otherwise
	CodeLine   // a line of code, which may lack its newline
	MarkedLine // a highlighted CodeLine, with Name before it
	LineNumber // one or all of the numbers of a block of code
	Diagram    // its text is a diagram in the language Name

	InlineFormula  // its TeXSource, or else its text, is TeX, whose delimiters may ask for a display
	DisplayFormula // the same, displayed
	DrawnFormula   // a formula that has lost its TeX
	TeXSource
	FormulaNumber // that of the formula around it, by which the text refers to that

	Footnote     // a note, which is printed where it is cited
	FootnoteMark // it holds the link to a Footnote

	APIEntry     // a function, a class or the like: its signatures, and then its description
	APISignature // one of the entry around it
	APIName      // the entry's own name, within a signature

	MenuItem // a line of the menu that is no <li>
)

// AnyOutput holds what the themes of all tools have in common.
var AnyOutput = &Output{
	Article: "main article, article, [role=main], main, #content, #main-content, #main, .content, body",
	Menu:    "#sidebar, .sidebar, aside nav, aside, nav",
	NoPages: "404 404/* search tags tags/* categories categories/* page/* */page/* print assets/* _*",
	Rules: []Rule{
		// Maths: KaTeX, MathJax and MathML. These come first, since a part of each is hidden.
		{Select: ".katex-display, .math.display, div.math, math[display=block], script[type*=mode=display]", Means: DisplayFormula},
		{Select: ".katex, span.math, math, script[type*=math/tex]", Means: InlineFormula},
		{Select: "mjx-container", Means: DrawnFormula},
		{Select: "annotation[encoding=application/x-tex]", Means: TeXSource},
		{Select: "pre.mermaid, div.mermaid, p.mermaid", Means: Diagram, Name: "mermaid"},

		{Select: "[role=tab]", Means: TabLabel},
		{Select: "[role=tabpanel], .tab-pane", Means: TabPanel},
		{Select: "[role=tablist], [role=tablist] > li", Means: Wrapper},

		// Code: Pygments, Chroma, Rouge, Prism, Shiki and highlight.js.
		{Select: ".highlighttable, .codehilitetable, .lntable, .rouge-table, .hljs-ln", Means: Grid},
		{
			Select: ".linenos, .lineno, .linenodiv, .chroma .ln, .chroma .lnt, .rouge-gutter, .hljs-ln-numbers, " +
				".line-numbers-rows, pre [data-linenos], pre span[style*=user-select:none]",
			Means: LineNumber,
		},
		{Select: ".line.diff.add", Means: MarkedLine, Name: "+ "},
		{Select: ".line.diff.remove", Means: MarkedLine, Name: "- "},
		{Select: "pre .hll, .chroma .hl, .line.highlighted, .highlight-line", Means: MarkedLine},
		{Select: "pre .token-line, pre div.line, .hljs-ln-code", Means: CodeLine},
		{Select: ".highlight .filename, .highlighttable .filename, .code-title, .code-block-title", Means: CodeTitle},

		// Footnotes: Python-Markdown, goldmark, kramdown, markdown-it, remark and pandoc.
		{Select: ".footnotes > ol > li, .footnote > ol > li, [role=doc-endnotes] > ol > li", Means: Footnote},
		{Select: "a.footnote-ref, sup.footnote-ref, a.footnote, [data-footnote-ref], [role=doc-noteref]", Means: FootnoteMark},
		{
			Select: ".footnote-backref, .footnote-back, .reversefootnote, [data-footnote-backref], .footnotes > hr, " +
				".footnote > hr, .footnotes-sep, .footnotes > h2, [role=doc-backlink]",
			Means: Furniture,
		},

		{Select: "img.emoji, img.twemoji, img.emojione, img.gemoji, .twemoji > svg, .icon > svg, svg.icon", Means: Symbol},
		{
			Select: "script, style, template, noscript, link, meta, nav, dialog, select, textarea, canvas, " +
				"article > footer, main > footer, body > footer, body > header, [role=navigation], [role=search], " +
				"[aria-hidden=true], .sr-only, .visually-hidden, .d-print-none, .no-print, .noprint, .breadcrumb, " +
				".breadcrumbs, .pagination, .headerlink, .header-anchor, .hash-link, .anchorjs-link, .copybtn, " +
				".copy-button, .edit-this-page, .edit-page, .only-dark, #TableOfContents",
			Means: Furniture,
		},
		{Select: ".admonition, div.alert, div.callout, div.notice, .markdown-alert", Means: CalloutBox},
		{Select: ".admonition-title, .alert-heading, .callout-title, .markdown-alert-title, summary", Means: BoxTitle},
		{Select: "details", Means: Box, Name: "details"},
		{Select: "a.image-reference, a.glightbox, a.lightbox", Means: Wrapper}, // a link to a picture's own file
		{Select: "span.badge", Means: InStyle, Name: "badge"},
	},
}
