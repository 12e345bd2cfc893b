package settings

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// ignoredKeys are keys of pandoc's and Eisvogel's that would change the page there, and do nothing here.
type ignoredKeys struct {
	keys string
	// same are the values that ask for what mdtype does anyway. So does false, unless onlyOff is set.
	same    string
	onlyOff bool // the key matters only when it is false
	// onlyWith are the commands of which the value must have one. Its macros are read anyway.
	onlyWith string
	instead  string
}

var ignored = [...]ignoredKeys{
	{keys: "documentclass", same: "article scrartcl", instead: "choose a theme, such as book or report"},
	{keys: "top-level-division", same: "default section", instead: "book: true opens a page with each chapter"},
	{keys: "fontfamily fontfamilyoptions", instead: "name a font in mainfont"},
	{
		keys:    "mainfontoptions sansfontoptions monofontoptions mathfontoptions CJKoptions fontfamilies babelfonts",
		instead: "a theme's styles set sizes and shapes",
	},
	{keys: "CJKsansfont CJKmonofont sansfontfallback monofontfallback", instead: "name the font in fallbackfonts"},
	{keys: "microtypeoptions", instead: "set protrusion and expansion in a theme's section body"},
	{keys: "linkcolor urlcolor citecolor filecolor toccolor", instead: "set accent, or a theme's style link"},
	{keys: "colorlinks", onlyOff: true, instead: "set a theme's style link"},
	{keys: "boxlinks urlstyle", same: "same", instead: "set a theme's style link"},
	{keys: "pagestyle", instead: "set header and footer"},
	{
		keys: "header-includes",
		onlyWith: `\fancy \pagestyle \lhead \chead \rhead \lfoot \cfoot \rfoot \ihead \ohead \ifoot \ofoot
			watermark \backgroundsetup \setlength \titleformat \geometry \hypersetup \linespread`,
		instead: "only its macros are read; set header, footer, watermark or margin, or change the theme",
	},
	{keys: "pagecolor backgroundcolor", instead: "set background"},
	{keys: "fontcolor", instead: "set font in a theme's section body"},
	{keys: "indent", instead: "set parindent in a theme's section body, or choose the theme article"},
	{keys: "block-headings subparagraph", instead: "a theme's section headings designs them"},
	{keys: "thanks", instead: "write a note after the title or a name, as in ^[With thanks to all.]"},
	{keys: "titlegraphic titlegraphicoptions", instead: "set logo and logo-width"},
	{keys: "include-before include-after include-before-body include-after-body", instead: "put it in the text"},
	{keys: "highlight-style syntax-highlighting", instead: "set a theme's styles syntax-keyword and its kin"},
	{keys: "footnotes-pretty", instead: "notes hang from their numbers already; a theme's section footnotes designs them"},
	{keys: "beamerarticle aspectratio beameroption colortheme fonttheme innertheme outertheme", instead: "mdtype makes no slides"},
	{keys: "pdfa pdfstandard", instead: "set standard"},
}

// noteIgnored returns a note for a key of front matter that its author expects to change the page.
func noteIgnored(f data.Field) []diag.Message {
	for i := range ignored {
		if group := &ignored[i]; hasWord(group.keys, f.Key) && group.matters(f.Value) {
			m := diag.IgnoredKey.Notef(f.Pos, "%s is a key of pandoc's or Eisvogel's, and does not change the page here", f.Key)
			return []diag.Message{m.WithHint("%s", group.instead)}
		}
	}
	return nil
}

func (g *ignoredKeys) matters(v *data.Node) bool {
	if g.onlyWith != "" {
		return slices.ContainsFunc(v.Each(), func(item *data.Node) bool {
			has := func(command string) bool { return strings.Contains(item.Text, command) }
			return slices.ContainsFunc(strings.Fields(g.onlyWith), has)
		})
	}
	on, isSwitch := v.Bool()
	if off := isSwitch && !on; off || g.onlyOff {
		return off && g.onlyOff
	}
	return v.Kind != data.Null && !hasWord(g.same, v.Text)
}

func hasWord(words, word string) bool { return slices.Contains(strings.Fields(words), word) }
