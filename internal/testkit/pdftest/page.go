package pdftest

import (
	"math"
	"strings"

	"github.com/mdtype/mdtype/internal/pdf/parse"
)

// Glyph is one glyph on a page. Positions are in points from the top left corner.
type Glyph struct {
	Text              string // empty for all but the first of a cluster
	X, Y, Width, Size float64
	Font              string
	Color             [3]uint8
	Artifact          bool
}

// Word is glyphs side by side with no space among them.
type Word struct {
	Text                  string
	Left, Right, Baseline float64
	Size                  float64
	Font                  string
	Artifact              bool
}

type page struct {
	parse.Page
	width, height float64
	glyphs        []Glyph
	marks         map[int]*sequence
	images        []parse.Ref
}

// sequence is the marked content with one MCID.
type sequence struct {
	text  strings.Builder
	owner *Element
}

// Glyphs returns the glyphs of a page in the order in which they are painted.
func (f *File) Glyphs(page int) []Glyph { return f.pages[page].glyphs }

// wordGap is the least gap, as a share of the font size, that parts words.
const wordGap = 0.15

func sameLine(a, b Glyph) bool { return math.Abs(a.Y-b.Y) < max(a.Size, b.Size)*0.6 }

func apart(a, b Glyph) bool {
	return max(b.X-a.X-a.Width, a.X-b.X-b.Width) > wordGap*max(a.Size, b.Size)
}

func isBlank(g Glyph) bool { return g.Text != "" && strings.TrimSpace(g.Text) == "" }

// Words returns the words of a page in the order in which they are painted.
func (f *File) Words(page int) []Word {
	var words []Word
	glyphs := f.Glyphs(page)
	for i, g := range glyphs {
		if isBlank(g) {
			continue
		}
		if i == 0 || isBlank(glyphs[i-1]) || !sameLine(glyphs[i-1], g) || apart(glyphs[i-1], g) {
			words = append(words, Word{Left: g.X, Right: g.X, Baseline: g.Y, Size: g.Size, Font: g.Font, Artifact: g.Artifact})
		}
		w := &words[len(words)-1]
		w.Text, w.Left, w.Right = w.Text+g.Text, min(w.Left, g.X), max(w.Right, g.X+g.Width)
	}
	return words
}

// PageText returns what a page shows, artifacts too, in the order of painting. Each line ends in a
// newline and has no spaces at its end. A gap reads as a space, and an added hyphen as "-".
func (f *File) PageText(page int) string {
	var lines []string
	glyphs := f.Glyphs(page)
	for i, g := range glyphs {
		if i == 0 || !sameLine(glyphs[i-1], g) {
			lines = append(lines, "")
		} else if apart(glyphs[i-1], g) && !isBlank(g) && !isBlank(glyphs[i-1]) {
			lines[len(lines)-1] += " "
		}
		lines[len(lines)-1] += g.Text
	}
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(strings.ReplaceAll(strings.TrimRight(line, " "), "\u00ad", "-") + "\n")
	}
	return text.String()
}

type font struct {
	name   string
	widths map[byte]float64
	text   map[byte]string
}

func (f *File) font(o parse.Object) *font {
	ref, _ := o.(parse.Ref)
	if known := f.fonts[ref]; known != nil {
		return known
	}
	p, dict := f.pdf, f.pdf.Dict(o)
	name := string(p.Name(dict["BaseFont"]))
	font := &font{name[strings.IndexByte(name, '+')+1:], map[byte]float64{}, map[byte]string{}}
	f.fonts[ref] = font
	descriptor := p.Dict(dict["FontDescriptor"])
	if p.Name(dict["Subtype"]) == "Type1" && descriptor["FontFile3"] == nil && descriptor["FontFile"] == nil {
		f.fault("the font %s is not embedded", name)
	}
	for i, width := range p.List(dict["Widths"]) {
		font.widths[byte(p.Int(dict["FirstChar"])+i)] = p.Number(width) / 1000
	}
	cmap, _ := p.Data(dict["ToUnicode"]) // without one, each glyph is a fault
	for op, err := range p.Operations(cmap) {
		if err != nil {
			f.fault("a font's map to text cannot be read: %v", err)
		}
		for pairs := op.Operands; op.Operator == "endbfchar" && len(pairs) >= 2; pairs = pairs[2:] {
			code, _ := pairs[0].(parse.String)
			text, _ := pairs[1].(parse.String)
			if len(code) == 1 {
				font.text[code[0]] = fromUTF16(string(text))
			}
		}
	}
	return font
}
