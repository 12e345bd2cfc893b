package layout

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/hyphen"
)

// checkLanguages says what we lack for the language of the document, and for those of its pages.
func (job *Job) checkLanguages() {
	s := job.Settings
	job.checkLanguage(s.Lang, s.Origin["lang"])
	checked := []string{"", s.Lang}
	for _, source := range job.Document.Sources {
		if !slices.Contains(checked, source.Lang) && len(source.Blocks) > 0 {
			checked = append(checked, source.Lang)
			job.checkLanguage(source.Lang, source.Blocks[0].Position())
		}
	}
}

func (job *Job) checkLanguage(tag string, pos diag.Pos) {
	ownWords := tag == job.Settings.Lang && len(job.Settings.Words) > 0
	if !lang.For(tag).Known && !ownWords {
		const text = "there are no words such as \"Contents\" and \"Figure\" for the language %q, so they are in English"
		job.Messages.Add(diag.UnknownLanguage.Notef(pos, text, tag).WithHint("give your own, as in `words: {figure: …}`"))
	}
	if job.Settings.Hyphenate && hyphen.For(tag) == nil && lang.Hyphenates(tag) {
		const text = "there are no hyphenation patterns for the language %q, so its words are not hyphenated"
		job.Messages.Add(diag.UnknownLanguage.Notef(pos, text, tag).
			WithHint("if lines are loose, set `justify: false`, or write &shy; where a long word may break"))
	}
}
