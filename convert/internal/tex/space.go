package tex

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// spacing reads the commands that fill a line, and those that add space between lines.
func (r *Reader) spacing(u use) bool {
	switch u.command {
	case "hfill", "hfil":
		r.fill(u, doc.NoLeader)
	case "hrulefill":
		r.fill(u, doc.RuleLeader)
	case "dotfill":
		r.fill(u, doc.DotLeader)
	case "vfill", "vfil":
		u.skip("{}")
		r.verticalSpace(u, `\fill`)
	case "hspace":
		if length := u.key(); isFill(length) {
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

func (r *Reader) fill(u use, leader doc.Leader) {
	u.skip("{}")
	r.Line.Add(&doc.Fill{Node: r.In.At(u.start), Leader: leader})
}

func isFill(length string) bool { return length == `\fill` || strings.HasPrefix(length, `\stretch`) }

// spaceCommands are read in HTML too, where no other TeX is.
const spaceCommands dialect.Words = "hfill dotfill hrulefill vfill vspace"

// Spaces reads the commands for space in the text of an HTML element, and hands the rest to prose.
func (r *Reader) Spaces(src []byte, offset int, prose func(src []byte, offset int)) {
	from := 0
	for at, c := range src {
		if c != '\\' || at < from { // or it lies in the argument of the last command
			continue
		}
		const longest = 64
		near := string(src[at:min(len(src), at+longest)])
		rest := input{text: near}
		name := rest.name()
		if name == "vspace" {
			rest.skip("*")
		}
		hasArgument := name == "vspace" && strings.HasPrefix(rest.text, "{")
		if hasArgument {
			rest.group("{")
		}
		rest.skip("{}")
		isCommand := spaceCommands.Has(name) && (name != "vspace" || hasArgument)
		if isCommand && (r.Profile.Features.Has(dialect.RawTeX) || !isMention(src[:at], rest.text)) {
			command := near[:len(near)-len(rest.text)]
			prose(src[from:at], offset+from)
			r.Read(command, offset+at)
			from = at + len(command)
		}
	}
	prose(src[from:], offset+from)
}

func isInLength(c rune) bool { return c > ' ' && c != '}' }

func (r *Reader) verticalSpace(u use, length string) {
	height, ok := heightOf(length)
	if !ok && !isFill(length) || r.Tree.In(tree.OneLine) {
		r.noteDropped(u.start)
		return
	}
	r.Tree.Put(&doc.Space{BlockNode: r.Tree.BlockAt(u.start), Height: height, Kept: u.starred, Fills: !ok})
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
