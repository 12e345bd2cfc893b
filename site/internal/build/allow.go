package build

import (
	"slices"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
)

// allowance is the kinds of message that the user has silenced.
type allowance struct {
	everywhere []diag.Code
	byFile     map[string][]diag.Code
}

// addPages takes what the pages of a book allow for themselves.
func (a *allowance) addPages(paths []string, pages []*markup.Page) (messages []diag.Message) {
	a.byFile = map[string][]diag.Code{}
	for i, page := range pages {
		if v := page.FrontMatter.Get("allow"); v != nil {
			own := settings.Default()
			layer := &data.Node{Kind: data.Map, Fields: []data.Field{{Key: "allow", Value: v}}}
			messages = append(messages, own.Apply(layer, true)...)
			a.byFile[paths[i]] = own.Allow
		}
	}
	return messages
}

func (a *allowance) silences(m diag.Message) bool {
	switch {
	case isError(m):
		return false
	case m.Pos.File != nil && slices.Contains(a.byFile[m.Pos.File.Path], m.Code):
		return true
	}
	return slices.Contains(a.everywhere, m.Code)
}

func isError(m diag.Message) bool   { return m.Severity == diag.Error }
func isWarning(m diag.Message) bool { return m.Severity == diag.Warning }
