package project

import (
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func isReadme(name string) bool {
	return strings.HasPrefix(strings.ToLower(path.Base(name)), "readme")
}

// sectionNames are the last words of headings that READMEs have, whatever their projects are called.
const sectionNames dialect.Words = "sponsor sponsors sponsored backers supporters contributors thanks acknowledgements " +
	"acknowledgments installation installing usage features contents license licence contributing requirements " +
	"prerequisites news changelog"

// namesProject reports whether the first heading of a README is its title, and not its first section.
func namesProject(s shape) bool {
	if s.first == nil || s.first.Level > s.highest {
		return false
	}
	words := strings.FieldsFunc(strings.ToLower(doc.PlainText(s.first.Inlines)), func(r rune) bool { return !unicode.IsLetter(r) })
	if len(words) > 0 && len(words) <= 3 && sectionNames.Has(words[len(words)-1]) && (s.afterText || s.peers > 1) {
		return false
	}
	if s.afterText {
		return s.first.Level == 1 && s.peers == 1
	}
	return s.first.Level == 1 || s.peers == 1
}

// logoName returns the name that a README's logo is described by, or "". The logo is the first
// picture above any heading that is no badge.
func logoName(page *markup.Page, s shape) string {
	const mostWords = 4
	const pictureWords dialect.Words = "logo logotype banner icon header image the of project"
	for _, image := range page.Images {
		if s.first != nil && image.Pos.Compare(s.first.Pos) > 0 {
			break
		}
		address := strings.ToLower(image.Source)
		if strings.Contains(address, "badge") || strings.Contains(address, "shields.io") {
			continue
		}
		words := slices.DeleteFunc(strings.Fields(image.Alt), func(w string) bool { return pictureWords.Has(strings.ToLower(w)) })
		if len(words) > mostWords {
			break
		}
		return strings.Join(words, " ")
	}
	return ""
}
