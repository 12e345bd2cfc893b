package tex

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// spacing reads the commands that fill a line, and those that add space between lines.
func (r *Reader) spacing(u use) bool {
	switch u.command {
	case "hfill", "hfil", "dotfill", "hrulefill":
		u.skip("{}")
		r.Line.Add(&doc.Fill{Node: r.In.At(u.start), Ruled: u.command == "hrulefill"})
	case "hspace":
		if length := u.key(); length == `\fill` || strings.HasPrefix(length, `\stretch`) {
			r.Line.Add(&doc.Fill{Node: r.In.At(u.start)})
		} else {
			r.space(" ", u.start)
		}
	case "vspace", "addvspace":
		r.verticalSpace(u, u.key())
	case "vskip":
		u.skipSpace()
		r.verticalSpace(u, u.take(len(u.text)-len(strings.TrimLeftFunc(u.text, isInLength))).text)
	case "smallskip":
		r.verticalSpace(u, "3pt")
	case "medskip":
		r.verticalSpace(u, "6pt")
	case "bigskip":
		r.verticalSpace(u, "12pt")
	default:
		return false
	}
	return true
}

func isInLength(c rune) bool { return c > ' ' && c != '}' }

func (r *Reader) verticalSpace(u use, length string) {
	height, ok := heightOf(length)
	if !ok || r.Tree.In(tree.OneLine) {
		r.noteDropped(u.start)
		return
	}
	r.Tree.Put(&doc.Space{BlockNode: r.Tree.BlockAt(u.start), Height: height, Kept: u.starred})
}

// heightOf reads the natural size of glue.
func heightOf(glue string) (height unit.Length, ok bool) {
	const lineEms = 1.25
	if factor, inLines := strings.CutSuffix(glue, `\baselineskip`); inLines {
		if factor == "-" {
			factor = "-1"
		}
		lines, err := strconv.ParseFloat(cmp.Or(strings.TrimSpace(factor), "1"), 64)
		if err != nil {
			return height, false
		}
		glue = strconv.FormatFloat(lines*lineEms, 'f', 2, 64) + "em"
	}
	skip, err := unit.ParseSkip(shape.Length(glue))
	return skip.Width, err == nil
}
