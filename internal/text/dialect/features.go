package dialect

// Features is a set of extensions of CommonMark's syntax.
type Features uint64

// The extensions. Those with a rule of their own have a line in a list of convert/internal/syntax.
const (
	GitHub        Features = 1 << iota // tables, tasks, bare links, footnotes, alerts, emoji, ~~deletions~~
	InnerTildes                        // a~b~c is a deletion too, and so is the middle of "1~2, 3~4"
	LooseTables                        // a table's header and its rule need not have equally many cells
	TableCaptions                      // "Table: text" above or below a table
	GridTables                         // tables drawn with "+", "-" and "|"
	Attributes                         // {#id .class key=value}, and [spans]{.class}
	Definitions                        // a term, then ": text"
	PageMarks                          // [TOC] and \newpage
	References                         // @fig:id
	HardBreaks                         // the end of a line is a line break
	InlineNotes                        // ^[a footnote's text]

	Dollars       // $x$, $$x$$ and bare maths environments
	Parentheses   // \(x\), and \[x\] as a block
	Doubtful      // the site has not turned maths on, so those may also be escaped brackets
	DoubledSlash  // \\(x\\) and \\[x\\]
	InlineDoubles // $$x$$ among other words is a formula in the line
	OnlyDoubles   // a single dollar is text
	SpacedDollars // any two dollars hold a formula, as in $ x $
	TeXMacros     // \newcommand on a line of its own

	Divs             // ::: name
	SlashBlocks      // /// name | title
	Admonitions      // !!! tip, ??? tip and === "Tab"
	LabelledCallouts // a paragraph that starts with "NOTE:"

	Highlights    // ==marked==
	Insertions    // ^^inserted^^
	Scripts       // x^2^ and CO~2~
	Critic        // {++new++}, {--old--}
	Keys          // ++ctrl+s++
	Icons         // :material-check:
	Abbreviations // *[ETA]: expected arrival

	FourSpaceLists // an item's content may be indented by four spaces, whatever its marker
	MarkdownInHTML // in an element with the markdown attribute, and after an inline tag
	APIDirectives  // "::: some.name", which a plugin would fill in
	ForeignLabels  // [text][some.name], whose label a plugin would define
	MarkdownByTags // in a block of HTML too, with no blank line
	PythonHabits   // `#!go code`, "!!! tip" with no body, {.class} at the end of a paragraph

	MDX          // JSX, expressions and imports, in place of HTML and indented code
	EscapedIDs   // \{#id\} after a heading, where a brace would start an expression
	Shortcodes   // {{< name >}} and {{< /name >}}
	EditorHTML   // tables shown as cards, mentions, icons and expressions, as a block editor saves them
	TemplateTags // {% name %} and {% endname %}

	Vue          // its attributes such as @click, {{ $frontmatter.key }}, "<<< file" and "== Tab"
	ColonOptions // ':include' and ':size=50' as titles, ":id=x" in headings, "!>", "?>" and <!-- tabs:start -->

	WikiLinks // [[Page#Heading|label]], ![[embeds]], ^names of blocks, and an image's size after its text
	Roles     // {name}`content`, and the directives and (labels)= that come with them
	Kramdown  // {: .class} above or below a block, and after a span
	Citations // [@key, p. 4]
	RawTeX    // \command{…} in the text

	// Pandoc's syntax comes in three degrees. Each needs the one before it.
	PandocForms // what no ordinary text looks like: tables under dashes, "#." and "(a)" lists, line blocks, H~2~O
	PandocText  // links by a heading's text, any x^a^ and x~a~, "~ " definitions, `raw`{=format}
	OnlyPandoc  // what means something else in the default dialect: ~x~ alone, a list of one item "a."

	Cells        // Quarto's ```{r} cells, and its @fig-id references and its divs
	ChunkLabels  // bookdown's \@ref(fig:chunk), (\#eq:label) and (ref:text)
	IndexHelpers // {{i:term}}
)

// siteFeatures is what every site generator is taken to read.
const siteFeatures = GitHub | LooseTables | Attributes | PageMarks

// Has reports whether any of the features g is in f.
func (f Features) Has(g Features) bool { return f&g != 0 }
