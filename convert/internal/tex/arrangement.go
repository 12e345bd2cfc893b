package tex

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// arrangers only arrange the page or set up LaTeX, by how many arguments they have.
var arrangers = [...]dialect.Words{
	"noindent indent centering raggedright raggedleft raggedbottom flushbottom " +
		"nopagebreak nolinebreak samepage sloppy fussy null relax protect leavevmode strut phantomsection FloatBarrier " +
		"tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge normalfont rmfamily sffamily upshape " +
		"mdseries rm sf selectfont singlespacing onehalfspacing doublespacing maketitle makeindex makeglossaries " +
		"makenoidxglossaries glsaddall glsresetall makeatletter makeatother begingroup endgroup tightlist restoregeometry " +
		"onecolumn twocolumn linenumbers nolinenumbers hline toprule midrule bottomrule addlinespace endhead " +
		"endfirsthead endfoot endlastfoot arraybackslash allowbreak xspace minitoc dominitoc adjustmtc ignorespaces " +
		"frenchspacing unskip",
	"thispagestyle pagestyle enlargethispage needspace Needspace linespread setstretch color " +
		"pagecolor rowcolor cellcolor arrayrulecolor usepackage newgeometry geometry hypersetup captionsetup graphicspath " +
		"bibliographystyle markright chaptermark sectionmark fancyhead fancyfoot fancyhf lhead chead rhead lfoot cfoot " +
		"rfoot phantom hphantom vphantom noalign cline cmidrule hyphenation selectlanguage stepcounter lstset",
	"setlength addtolength setcounter addtocounter counterwithin counterwithout numberwithin markboth fontsize rule " +
		"addtocontents pdfbookmark let",
	"addcontentsline definecolor",
}

func (r *Reader) arrangement(u use) bool {
	known := dialect.Words("hskip kern parindent parskip").Has(u.command)
	if known { // a length follows, with no braces
		u.take(len(u.text) - len(strings.TrimLeft(u.text, " =")))
		u.take(len(u.text) - len(strings.TrimLeftFunc(u.text, isInLength)))
	}
	for count, names := range arrangers {
		if !names.Has(u.command) {
			continue
		}
		if rest, trimmed := strings.CutPrefix(u.text, "("); trimmed && u.command == "cmidrule" {
			u.take(len("(") + strings.IndexByte(rest, ')') + 1)
		}
		if known = true; count > 0 || strings.HasPrefix(u.text, "[") {
			u.skipArguments(count)
		}
	}
	if known {
		r.noteDropped(u.start)
	}
	return known
}

func (r *Reader) noteDropped(offset int) {
	r.Log.Once(diag.RawMarkup.Notef(r.In.Pos(offset), "TeX that only arranges the page is left out").
		WithHint("the theme and the settings decide spaces, sizes and page styles"))
}
