package convert

import (
	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
)

// maxFrames is the depth beyond which tags, footnotes and included pages open nothing more.
const maxFrames = 2*syntax.MaxLevels + 8

// builder makes the tree of one page.
type builder struct {
	options  markup.Options
	features syntax.Features
	quotes   *[4]string // nil turns smart punctuation off
	parser   *syntax.Parser
	includes include.Expander
	page     *markup.Page

	*source
	line
	frames []*frame
	blocks []doc.Block // the finished blocks of all open frames
	parted bool        // a blank line has passed since the last block

	slabs         slabs
	reported      map[string]bool
	headingTexts  map[*doc.Heading]string // what their IDs are made from
	abbreviations abbreviations
}

// mode says what may stand in a frame. Inner frames inherit it.
type mode uint8

const (
	noFigures    mode = 1 << iota // an image alone stays in its paragraph
	oneLine                       // a heading, caption or title: nothing is displayed
	tableCell                     // \| is a bar, even in code
	htmlTitle                     // a summary or a caption, in which authors write `code` although it is HTML
	preformatted                  // white space counts
)

// frame is a block that is still open.
type frame struct {
	node   doc.BlockNode
	tag    string // what closes it; empty for Markdown's own blocks, which no tag can close
	role   role
	mode   mode
	start  int // in builder.blocks
	finish func(f *frame, body []doc.Block)
	ended  bool // its closing tag has been seen

	attrs attr.List    // from within: a heading's {#id}, an item's {#item:a}
	title []doc.Inline // from within: a summary or a caption
	table *tableState
}

// role is what the things inside a frame may need to know about it.
type role uint8

const (
	otherRole role = iota
	captureRole
	listRole
	itemRole
	titledRole
)

func (b *builder) top() *frame { return b.frames[len(b.frames)-1] }

func (b *builder) in(m mode) bool { return b.top().mode&m != 0 }

// blockAt ends the paragraph under way, and returns the common part of the block after it.
func (b *builder) blockAt(offset int) doc.BlockNode {
	b.flush()
	return b.nextNode(b.pos(offset))
}

func (b *builder) nextNode(pos diag.Pos) doc.BlockNode {
	node := doc.BlockNode{Node: doc.Node{Pos: pos}, Joined: !b.parted}
	b.parted = false
	return node
}

// last returns the latest block of the innermost frame, or nil.
func (b *builder) last() doc.Block {
	if len(b.blocks) == b.top().start {
		return nil
	}
	return b.blocks[len(b.blocks)-1]
}

// takeLast removes the block that last returns.
func (b *builder) takeLast() { b.blocks = b.blocks[:len(b.blocks)-1] }

// put adds a finished block to the innermost frame.
func (b *builder) put(block doc.Block) {
	if b.muted {
		return
	}
	before := b.last()
	_, afterText := before.(*doc.Paragraph)
	_, isText := block.(*doc.Paragraph)
	if standsAlone(before) || standsAlone(block) || afterText && isText {
		block.Common().Joined = false
	}
	b.blocks = append(b.blocks, block)
}

// standsAlone reports whether a block can be no part of a logical paragraph.
func standsAlone(block doc.Block) bool {
	switch block.(type) {
	case nil, *doc.Heading, *doc.Item, *doc.Rule, *doc.PageBreak, *doc.Contents:
		return true
	}
	return false
}

// unwrap is the finish of a frame that leaves no block of its own. Its ID goes to its first block.
func (b *builder) unwrap(f *frame, body []doc.Block) {
	if id := f.node.ID; id != "" && len(body) > 0 && body[0].Common().ID == "" && !isNumberedByID(body[0]) {
		body[0].Common().ID = id
	} else if anchor := (&doc.Anchor{Node: f.node.Node, ID: id}); id != "" && len(body) > 0 {
		b.put(paragraphOf([]doc.Inline{anchor}))
	} else if id != "" {
		b.anchors = append(b.anchors, anchor)
	}
	for i, block := range body {
		if i == 0 {
			block.Common().Joined = f.node.Joined
		}
		b.put(block)
	}
}

func isNumberedByID(block doc.Block) bool {
	switch block.(type) {
	case *doc.Heading, *doc.Equation:
		return true
	}
	return false
}

// open starts a frame. When it is closed, finish puts what it stands for.
func (b *builder) open(tag string, offset int, finish func(f *frame, body []doc.Block)) *frame {
	f := &frame{node: b.blockAt(offset), tag: tag, mode: b.top().mode, start: len(b.blocks), finish: finish}
	b.frames = append(b.frames, f)
	return f
}

// closeTo closes frames until only depth are left.
func (b *builder) closeTo(depth int) {
	for len(b.frames) > depth {
		b.flushClosing(func(s *span) bool { return s.depth >= len(b.frames) })
		f := b.top()
		body := b.slabs.blocks.copyOf(b.blocks[f.start:])
		b.blocks, b.frames = b.blocks[:f.start], b.frames[:len(b.frames)-1]
		b.parted = f.tag != ""
		f.finish(f, body)
	}
}

// within runs fill in one of Markdown's own frames, which also ends every element opened in it.
func (b *builder) within(f *frame, fill func()) {
	depth := len(b.frames) - 1
	f.tag = ""
	fill()
	b.closeTo(depth)
	// A closing tag that was indented into this frame takes effect now.
	for i := depth - 1; i >= 0 && b.frames[i].tag != ""; i-- {
		if b.frames[i].ended {
			b.closeTo(i)
		}
	}
}

// closeTag closes the innermost frame that a tag opened, and reports whether there was one.
func (b *builder) closeTag(tag string) bool {
	reachable := true
	for i := len(b.frames) - 1; b.frames[i].role != captureRole; i-- {
		f := b.frames[i]
		if f.tag == tag && !f.ended {
			if f.ended = true; reachable {
				b.closeTo(i)
			}
			return true
		}
		reachable = reachable && f.tag != ""
	}
	return false
}

// enclosing returns the depth of the innermost frame that matches, looking only through the frames
// of tags, or -1.
func (b *builder) enclosing(matches func(*frame) bool) int {
	for i := len(b.frames) - 1; b.frames[i].tag != ""; i-- {
		if matches(b.frames[i]) {
			return i
		}
	}
	return -1
}

// capture returns what fill makes, apart from the paragraph and the frames that are open.
func (b *builder) capture(m mode, fill func()) (body []doc.Block, attrs attr.List) {
	outer, parted := b.line, b.parted
	b.line = line{inlines: outer.inlines[len(outer.inlines):], spans: outer.spans[len(outer.spans):], text: outer.text[len(outer.text):]}
	depth := len(b.frames)
	b.frames = append(b.frames, &frame{role: captureRole, mode: m, start: len(b.blocks), finish: func(f *frame, blocks []doc.Block) {
		body, attrs = blocks, f.attrs
	}})
	fill()
	b.closeTo(depth + 1)
	b.flush()
	if len(b.anchors) > 0 {
		b.put(&doc.Paragraph{BlockNode: b.nextNode(b.anchors[0].Position()), Inlines: b.anchors})
	}
	b.closeTo(depth)
	b.line, b.parted = outer, parted
	return body, attrs
}

func (b *builder) report(m diag.Message) { b.page.Messages = append(b.page.Messages, m) }

// reportOnce drops a message whose text the page already has.
func (b *builder) reportOnce(m diag.Message) {
	if !b.reported[m.Text] {
		if b.reported == nil {
			b.reported = map[string]bool{}
		}
		b.reported[m.Text] = true
		b.report(m)
	}
}

// tooDeep reports whether nothing more may be opened, and says so.
func (b *builder) tooDeep(offset int) bool {
	if len(b.frames)+b.nesting < maxFrames {
		return false
	}
	b.reportOnce(diag.LimitReached.Warningf(b.pos(offset), "blocks are nested more than %d deep; deeper ones are printed as plain text", 2*syntax.MaxLevels))
	return true
}
