package convert

import (
	"cmp"
	"net/url"
	"path"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// notebook is what the walker keeps for wiki links.
type notebook struct {
	page     string // its path
	level    int    // of the latest heading of the page itself
	embedded int    // how many notes are open within the page
}

const (
	pictureSuffixes dialect.Words = ".png .jpg .jpeg .gif .svg .webp .bmp .avif .pdf"
	// unprintableSuffixes are those of the other files that can be embedded.
	unprintableSuffixes dialect.Words = ".canvas .base .excalidraw .mp3 .wav .m4a .ogg .flac .3gp .webm .mp4 .ogv .mov .mkv"
)

func (w *walker) wikiLink(n *syntax.WikiLink) {
	offset := n.Pos()
	switch suffix := strings.ToLower(path.Ext(n.File)); {
	case !n.Embed:
	case pictureSuffixes.Has(suffix):
		w.embedPicture(n)
		return
	case unprintableSuffixes.Has(suffix):
		const text = "an embedded %s file cannot be printed, so only its name is"
		w.Log.Unrun(diag.BadInclude.Warningf(w.In.Pos(offset), text, suffix).
			WithHint("embed a picture of it"))
		w.Line.Write(cmp.Or(n.Label, n.File), offset)
		return
	case !w.Tree.In(tree.OneLine) && !w.Line.InLink() && w.embedNote(n.File, n.Fragment, offset):
		return
	}
	file := n.File
	if file == "" && w.notebook.embedded > 0 {
		file = path.Base(w.In.Pos(offset).File.Path)
	}
	link := line.LinkTo(wikiAddress(file, n.Fragment), w.In.At(offset))
	w.Line.Within(link, func() { w.Line.WriteProse([]byte(wikiWords(n)), offset) })
}

// wikiAddress spells a target so that it reads the same as the destination of any other link.
func wikiAddress(file, fragment string) string {
	escape := strings.NewReplacer("%", "%25", "?", "%3F", ":", "%3A", "{", "%7B")
	if fragment == "" {
		return escape.Replace(file)
	}
	return escape.Replace(file + "#" + fragment)
}

// wikiWords returns what a link reads. The name of a block would tell a reader nothing.
func wikiWords(n *syntax.WikiLink) string {
	if n.Label != "" {
		return n.Label
	}
	if strings.HasPrefix(n.Fragment, "^") {
		return cmp.Or(n.File, n.Fragment[len("^"):])
	}
	return strings.Join(strings.FieldsFunc(n.File+"#"+n.Fragment, func(r rune) bool { return r == '#' }), " > ")
}

func (w *walker) embedPicture(n *syntax.WikiLink) {
	alt, size := cutSize(n.Label, n.Pos())
	if alt == "" || dialect.Words("left right center").Has(alt) { // themes take these for a position
		size = append(size, attr.Attr{Name: "align", Value: alt, Offset: n.Pos()})
		alt = strings.TrimSuffix(path.Base(n.File), path.Ext(n.File))
	}
	fragment, _, _ := strings.Cut(n.Fragment, "&")
	image := &doc.Image{Node: w.In.At(n.Pos()), Source: wikiAddress(n.File, fragment), Alt: alt}
	w.Shape.AddPicture(shape.Picture{Image: image, Attrs: size})
}

// cutSize parts a description from the "|120" or "|120x80" at its end, which may also be all of it.
func cutSize(label string, offset int) (alt string, size attr.List) {
	bar := strings.LastIndexByte(label, '|')
	width, height, hasHeight := strings.Cut(strings.TrimSpace(label[bar+1:]), "x")
	isNumber := func(text string) bool {
		_, err := strconv.ParseUint(text, 10, 16)
		return err == nil
	}
	if !isNumber(width) || hasHeight && !isNumber(height) {
		return label, nil
	}
	// A browser keeps the picture's proportions, whatever the height says.
	return strings.TrimSpace(label[:max(bar, 0)]), attr.List{{Name: "width", Value: width, Offset: offset}}
}

// sizeFromAlt reads ![description|120](file).
func (w *walker) sizeFromAlt(p *shape.Picture, offset int) {
	isWiki := w.Profile.Features.Has(dialect.WikiLinks)
	hasBar := w.Profile.Features.Has(dialect.GitHub) && strings.Contains(p.Image.Alt, "|")
	if !isWiki && !hasBar {
		return
	}
	alt, size := cutSize(p.Image.Alt, offset)
	areYears := isYear(alt[strings.LastIndexByte(alt, ' ')+1:]) && isYear(size.Get("width"))
	if size == nil || areYears && !isWiki {
		return
	}
	p.Image.Alt, p.Attrs = alt, append(size, p.Attrs...)
	if isWiki || alt == "" {
		p.Caption = nil
	}
	if last := len(p.Caption) - 1; last >= 0 {
		if text, ok := p.Caption[last].(*doc.Text); ok {
			text.Text, _ = cutSize(text.Text, offset)
		}
	}
}

func isYear(word string) bool {
	return len(word) == len("2019") && strings.Trim(word, "0123456789") == ""
}

// embedsPage reads ![](note.md#heading), and the address of a video or a post in its place. It
// reports whether an image's source was one of those.
func (w *walker) embedsPage(source string, offset int) bool {
	const hosts dialect.Words = "youtube.com youtu.be twitter.com x.com"
	if u, err := url.Parse(source); err == nil && hosts.Has(strings.TrimPrefix(u.Host, "www.")) {
		w.Line.Link(source, source, offset)
		return true
	}
	name, fragment, _ := strings.Cut(source, "#")
	name, errName := url.PathUnescape(name)
	fragment, errFragment := url.PathUnescape(fragment)
	if errName != nil || errFragment != nil || path.Ext(name) != ".md" || strings.Contains(name, "://") {
		return false
	}
	w.wikiLink(syntax.NewEmbed(name, fragment, offset))
	return true
}

// embedNote adds a note, or a part of one, and reports whether that needs no link in its place.
func (w *walker) embedNote(name, fragment string, offset int) bool {
	at := w.In.Pos(offset)
	found := at.File.Path
	if name != "" {
		found = w.Options.Catalogue.Find(name, at.File.Path)
	}
	// The link says that there is no such note, or that the file is none.
	if !dialect.Words(".md .markdown").Has(strings.ToLower(path.Ext(found))) || w.Tree.TooDeep(offset) {
		return false
	}
	if found == w.notebook.page && fragment == "" {
		w.Log.Once(diag.BadInclude.Warningf(at, "%q embeds itself, so a link stands in its place", name))
		return false
	}
	selection, exists := "", false
	if fragment != "" {
		selection = "#" + fragment
	}
	w.Includes.Include(at, name+selection, []string{found}, selection, func(f *diag.File) {
		source := w.Includes.Expand(f, w.Includes.BodyStart(f))
		parsed := w.parser.Parse(source.Bytes, source.Shown)
		if exists = fragment == "" || parsed.Narrow(fragment); !exists {
			return
		}
		w.Tree.Flush()
		w.Tree.Part()
		w.notebook.embedded++
		w.Tree.Within(w.Tree.Open("", offset, w.finishEmbed), func() {
			w.enter(source, parsed, func() { w.children(parsed.Root) })
		})
		w.notebook.embedded--
	})
	return exists
}

// finishEmbed puts the headings of an embedded note below the one that it stands under. They are
// that note's, so they are no part of this page's outline.
func (w *walker) finishEmbed(f *tree.Frame, body []doc.Block) {
	const deepest = 6
	var headings []*doc.Heading
	highest := deepest
	for _, b := range body {
		if h, ok := b.(*doc.Heading); ok {
			headings, highest = append(headings, h), min(highest, h.Level)
		}
	}
	for _, h := range headings {
		h.Level = min(deepest, h.Level-highest+max(w.notebook.level, 1)+1)
		h.Unnumbered, h.Unlisted = true, true
	}
	w.Tree.Unwrap(f, body)
}

// blockID names the paragraph under way. An embedded block keeps its name at home.
func (w *walker) blockID(n *syntax.BlockID) {
	if w.notebook.embedded == 0 {
		w.Line.Add(&doc.Anchor{Node: w.In.At(n.Pos()), ID: n.ID})
	}
}

func (w *walker) blockIDLine(n *syntax.BlockIDLine) {
	if w.notebook.embedded > 0 {
		return
	}
	last := w.Tree.Last()
	if _, isHeading := last.(*doc.Heading); last != nil && !isHeading && last.Common().ID == "" {
		last.Common().ID = n.ID
	} else {
		w.Line.Add(&doc.Anchor{Node: w.In.At(n.Pos()), ID: n.ID})
	}
}

// typedCallout reads a fence whose language ends in a callout's type, and whose first lines may be
// options such as "title: Tides".
func (w *walker) typedCallout(code *doc.Code, offset, textOffset int) {
	const options dialect.Words = "title collapse icon color"
	var title attr.Attr
	for {
		first, rest, _ := strings.Cut(code.Text, "\n")
		key, value, found := strings.Cut(first, ":")
		if !found || !options.Has(key) {
			break
		}
		if key == "title" {
			title = attr.Attr{Value: strings.TrimSpace(value), Offset: textOffset}
		}
		code.Text, textOffset = rest, textOffset+len(first)+1
	}
	_, name, _ := strings.Cut(code.Lang, "-")
	w.Tree.Within(w.openCallout(offset, name, w.Shape.Phrase(title), false), func() {
		w.document(include.Plain([]byte(code.Text), w.In.Pos(textOffset)))
	})
}
