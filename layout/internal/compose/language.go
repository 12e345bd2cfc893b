package compose

import (
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/tags"
)

// ChangesLanguage reports whether a block with a language, which may be empty, needs InLanguage.
// Each block of a page in another language than the document's does.
func (c *Composer) ChangesLanguage(lang string) bool {
	return lang != "" && lang != c.Style.Lang || !c.Translated && c.Style.Lang != c.Settings.Lang
}

// InLanguage runs set in a language, and gives that to the elements which it makes.
func (c *Composer) InLanguage(lang string, set func()) {
	outer, translated := c.Style.Lang, c.Translated
	c.Style, c.Translated = c.Styles.InLanguage(c.Style, lang), true
	lang = c.Style.Lang

	parent, unit := c.Parent, c.v.unit
	if unit == nil {
		unit = parent
	}
	parentKids, unitKids := len(parent.Kids), len(unit.Kids)
	set()
	giveLanguage(parent.Kids[min(parentKids, len(parent.Kids)):], lang)
	giveLanguage(unit.Kids[min(unitKids, len(unit.Kids)):], lang)

	c.Style, c.Translated = c.Styles.InLanguage(c.Style, outer), translated
}

func giveLanguage(kids []tag.Kid, lang string) {
	for _, kid := range kids {
		switch e := kid.Element; {
		case e == nil:
		case e.Type == tag.TextUnit: // text in another language may yet join it
			giveLanguage(e.Kids, lang)
		case tags.Extra(e).Lang == "":
			e.Extra.Lang = lang
		}
	}
}

// EnterLanguage sets the present scope, whose element is given, in a language. An empty one changes nothing.
func (c *Composer) EnterLanguage(lang string, element *tag.Element) {
	if lang != "" && lang != c.Style.Lang {
		c.Style, c.Translated = c.Styles.InLanguage(c.Style, lang), true
		tags.Extra(element).Lang = c.Style.Lang
	}
}

// InLanguage returns a pen for text in a language, which gets an element if it is not the pen's own.
func (p Pen) InLanguage(lang string) Pen {
	if lang == "" || lang == p.Style.Lang {
		return p
	}
	p = p.In(tag.Standard("Span"))
	p.Style = p.c.Styles.InLanguage(p.Style, lang)
	if p.Parent != nil {
		tags.Extra(p.Parent).Lang = lang
	}
	return p
}
