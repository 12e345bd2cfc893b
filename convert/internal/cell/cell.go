package cell

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/draft"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Reader adds the cells of a page to a draft.
type Reader struct {
	*draft.Draft
	document func(include.Text)
	defaults *data.Node // the options that earlier cells have set
}

// New returns a reader. Document adds the blocks of a text that a cell holds or names.
func New(d *draft.Draft, document func(include.Text)) *Reader {
	return &Reader{Draft: d, document: document}
}

// NotRun returns the one warning for all the cells and the expressions that are not run.
func (r *Reader) NotRun(at diag.Pos) diag.Message {
	hint := `with "freeze: auto" under execute in _quarto.yml, quarto render keeps the results in _freeze, ` +
		"where they are found"
	if r.Profile.Features.Has(dialect.ChunkLabels) {
		hint = "knit the page, and build the .md file that this writes with --dialect " + r.Profile.Name
	}
	return diag.ScriptNotRun.Warningf(at, "code is not run, so what it would print or draw is missing").WithHint("%s", hint)
}

// cell is one cell on its way into a draft.
type cell struct {
	*Reader
	options
	offset int
}

// Add prints a cell whose fence starts at an offset. Header is what follows its language there.
func (r *Reader) Add(language, header, text string, offset int) {
	c := &cell{Reader: r, offset: offset}
	c.inherited = []*data.Node{r.defaults}
	for _, scope := range [...]*data.Node{r.FrontMatter, r.Options.Cascade} {
		c.inherited = append(c.inherited,
			scope.Get("format", "pdf", "execute"), scope.Get("execute"), scope.Get("knitr", "opts_chunk"))
	}
	c.readHeader(header)
	code, err := c.readComments(text, r.In.Pos(offset))
	if err != nil {
		const notYAML = "the options of this cell are not YAML, so they are printed with its code"
		r.Log.Add(diag.BadAttribute.Warningf(r.In.Pos(offset), notYAML))
	}
	if !c.isOff("eval") {
		r.learnDefaults(code)
	}
	switch child := c.text("child"); {
	case c.isOff("include"):
		return
	case child != "" && !c.isOff("eval") && !r.Tree.TooDeep(offset):
		c.child(child)
		return
	case proseEngines.Has(language) && !r.Tree.TooDeep(offset):
		if !c.isOff("echo") {
			r.document(include.Plain([]byte(code+"\n"), r.In.Pos(offset)))
		}
		return
	}
	if code = strings.Trim(code, "\n"); code != "" && !c.isOff("echo") {
		c.code(strings.ToLower(language), code)
	}
	hasCode := code != "" || cmp.Or(c.get("ref-label"), c.get("file"), c.get("code")) != nil
	if !c.isOff("eval") && !c.isOff("output") && hasCode {
		c.results(code)
	}
}

func (c *cell) code(language, text string) {
	if language == "ojs" {
		language = "js"
	}
	code := &doc.Code{BlockNode: c.Tree.BlockAt(c.offset), Lang: language, Text: text, Title: c.text("filename")}
	if c.get("code-line-numbers") != nil && !c.isOff("code-line-numbers") {
		code.Numbered, code.FirstLine = true, 1
	}
	code.Caption = c.phrase(c.text("lst-cap"))
	c.Shape.PutCode(code, c.attribute("id", c.text("lst-label")))
}

func (c *cell) attribute(name, value string) attr.List {
	return attr.List{{Name: name, Value: value, Offset: c.offset}}
}

func (c *cell) phrase(markdown string) []doc.Inline {
	inlines, _ := c.Tree.Phrase(func() { c.Shape.Markdown(strings.TrimSpace(markdown), c.offset) })
	return inlines
}

// results adds what can be known of a cell's results without running it.
func (c *cell) results(code string) {
	label, pictures := c.text("label"), picturesIn(code)
	if pictures == nil {
		if c.text("output") == "asis" || c.text("results") == "asis" {
			c.Log.Unrun(c.NotRun(c.In.Pos(c.offset)))
		} else {
			c.Log.Once(c.NotRun(c.In.Pos(c.offset)))
		}
	}
	namesChunks := label != "" && c.Profile.Features.Has(dialect.ChunkLabels)
	caption, makesTable := tableCaption(code)
	switch {
	case namesChunks && c.text("fig-cap") != "" && c.text("fig-show") != "hide":
		c.figures("fig:"+label, pictures)
	case namesChunks && makesTable && c.text("fig-cap") == "" && !strings.Contains(code, "labs("): // a plot has a caption too
		c.table("tab:"+label, caption)
	case strings.HasPrefix(label, "tbl-"):
		c.table(label, c.text("tbl-cap"))
		for i := range c.get("tbl-subcap").Each() {
			c.Tree.Anchor(c.attribute("id", partID(label, i)))
		}
	case c.text("fig-show") == "hide":
	case strings.HasPrefix(label, "fig-"):
		c.figures(label, pictures)
	case pictures != nil || c.text("fig-cap") != "":
		c.figures("", pictures)
	}
}

func partID(label string, index int) string {
	if label == "" {
		return ""
	}
	return label + "-" + strconv.Itoa(index+1)
}

// picturesIn returns the files of a cell that does nothing but show them with knitr's include_graphics.
func picturesIn(code string) []string {
	var names []string
	var statements strings.Builder
	for line := range strings.Lines(code) {
		if !strings.HasPrefix(strings.TrimSpace(line), "#") {
			statements.WriteString(line)
		}
	}
	for rest := strings.TrimSpace(statements.String()); rest != ""; rest = strings.TrimLeft(rest, ";) \n") {
		arguments, isCall := strings.CutPrefix(strings.TrimPrefix(rest, "knitr::"), "include_graphics(")
		if !isCall {
			return nil
		}
		arguments = strings.TrimLeft(strings.TrimPrefix(strings.TrimSpace(arguments), "path"), " =")
		arguments, rest, _ = strings.Cut(strings.TrimPrefix(arguments, "c("), ")")
		before := len(names)
		for argument := range strings.SplitSeq(arguments, ",") {
			if argument = strings.TrimSpace(argument); strings.IndexAny(argument, `"'`) == 0 {
				names = append(names, strings.Trim(argument, `"'`))
			}
		}
		if len(names) == before || strings.Contains(arguments, "(") {
			return nil
		}
		if strings.HasPrefix(rest, ",") { // the options after a list of files
			_, rest, _ = strings.Cut(rest, ")")
		}
	}
	return names
}

// item returns one of an option's values, which may be a list.
func (c *cell) item(name string, index int) string {
	if values := c.get(name).Each(); index < len(values) {
		return values[index].String()
	}
	return ""
}

// figures adds one figure, one for each caption, or one with parts.
func (c *cell) figures(label string, pictures []string) {
	captions, parts := len(c.get("fig-cap").Each()), len(c.get("fig-subcap").Each())
	if _, isSwitch := c.get("fig-subcap").Bool(); isSwitch {
		parts = 0
	}
	picture := func(i int) []string { return pictures[min(i, len(pictures)):min(i+1, len(pictures))] }
	switch {
	case captions > 1:
		for i := range captions {
			c.Tree.Put(c.figure(partID(label, i), c.item("fig-cap", i), picture(i), i))
		}
	case parts > 0 || len(pictures) > 1:
		whole := c.figure(label, c.item("fig-cap", 0), nil, 0)
		whole.Body = nil
		whole.Columns, _ = strconv.Atoi(cmp.Or(c.text("layout-ncol"), "1"))
		for i := range max(parts, len(pictures)) {
			id := ""
			if parts > 0 {
				id = partID(label, i)
			}
			whole.Body = append(whole.Body, c.figure(id, c.item("fig-subcap", i), picture(i), i))
		}
		c.Tree.Put(whole)
	default:
		c.Tree.Put(c.figure(label, c.item("fig-cap", 0), pictures, 0))
	}
}

func (c *cell) figure(id, caption string, pictures []string, index int) *doc.Figure {
	figure := &doc.Figure{BlockNode: c.Tree.BlockAt(c.offset), Caption: c.phrase(caption)}
	figure.Joined, figure.ShortCaption = false, c.phrase(c.item("fig-scap", index))
	figure.ID, figure.Wide = id, shape.IsWide(c.attribute("class", "column-"+c.text("column")))
	shape.AskForNumber(&figure.Caption, id, figure.Node)
	alt := strings.Join(strings.Fields(cmp.Or(c.item("fig-alt", index), c.item("fig-alt", 0))), " ")
	figure.Body, _ = c.Tree.Capture(tree.NoFigures, func() {
		if len(pictures) == 0 {
			c.standIn(alt)
			return
		}
		image := &doc.Image{Node: figure.Node, Source: pictures[0], Alt: alt}
		var attrs attr.List
		if width := c.text("out-width"); strings.HasSuffix(width, "%") {
			attrs = c.attribute("width", width)
		}
		c.Shape.AddPicture(shape.Picture{Image: image, Attrs: attrs})
	})
	return figure
}

func (c *cell) table(id, caption string) {
	table := &doc.Table{BlockNode: c.Tree.BlockAt(c.offset), Caption: c.phrase(caption)}
	table.ID, table.Joined = id, false
	shape.AskForNumber(&table.Caption, id, table.Node)
	body, _ := c.Tree.Capture(tree.TableCell, func() { c.standIn("") })
	table.Rows = []doc.Row{{Cells: []doc.Cell{{Node: table.Node, Body: body}}}}
	c.Tree.Put(table)
}

// standIn marks the place of a result, with its author's description if there is one.
func (c *cell) standIn(description string) {
	at := c.In.Pos(c.offset)
	c.Line.Within(line.Span{Pos: at, Kind: doc.Styled, Value: "placeholder"}, func() { c.Line.Write("code not run", c.offset) })
	if description != "" {
		c.Line.Break(c.offset)
		c.Line.Within(line.Span{Pos: at, Kind: doc.Small}, func() { c.Line.Styled(doc.Emphasis, description, c.offset) })
	}
}

// IsExpression reports whether a code span is one that would be replaced by its value: `r x` or `{python} x`.
func IsExpression(code string) bool {
	engine, expression, _ := strings.Cut(code, " ")
	return expression != "" && (engine == "r" || engine == "{r}" || engine == "{python}" || engine == "{julia}")
}
