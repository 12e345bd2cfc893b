package cell

import (
	"bytes"
	"crypto/md5" //nolint:gosec // It is the sum by which Quarto knows a page.
	"encoding/hex"
	"encoding/json"
	"path"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/report"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
)

// frozen is what Quarto keeps of running a page.
type frozen struct {
	Hash   string `json:"hash"`
	Result struct {
		Markdown string `json:"markdown"`
	} `json:"result"`
}

// Frozen returns a page with the results of its cells in it, if _freeze holds them for the page as it now is.
// Otherwise it returns nil.
func Frozen(page *diag.File, o markup.Options, log *report.Log) *diag.File {
	if o.Read == nil || !bytes.Contains(page.Text, []byte("```{")) && !bytes.Contains(page.Text, []byte("`r ")) {
		return nil
	}
	name := strings.TrimPrefix(strings.TrimSuffix(page.Path, path.Ext(page.Path)), o.ProjectDir+"/")
	isStale := false
	// The results for the web come first: their tables are HTML, which is read more fully than TeX.
	for _, format := range [...]string{"html", "tex", "pdf", "typ", "epub", "docx"} {
		file, err := o.Read(path.Join(o.ProjectDir, "_freeze", name, "execute-results", format+".json"))
		if err != nil {
			continue
		}
		var kept frozen
		if err := json.Unmarshal(file.Text, &kept); err != nil {
			const text = "these frozen results cannot be read, so they are not used: %v"
			log.Add(diag.BadData.Warningf(diag.Pos{File: file}, text, err))
			continue
		}
		if isSumOf(kept.Hash, page.Text) && kept.Result.Markdown != "" {
			return diag.Excerpt(diag.Pos{File: page}, strings.ReplaceAll(kept.Result.Markdown, "\r\n", "\n"))
		}
		isStale = true
	}
	if isStale {
		const text = "the page has changed since its results were frozen, so they are not used"
		log.Add(diag.ScriptNotRun.Notef(diag.Pos{File: page}, text).
			WithHint("quarto render brings them up to date"))
	}
	return nil
}

// isSumOf allows for a page that was frozen with Windows's line ends.
func isSumOf(hash string, text []byte) bool {
	matches := func(text []byte) bool {
		sum := md5.Sum(text) //nolint:gosec // See the import.
		return hex.EncodeToString(sum[:]) == hash
	}
	return matches(text) || matches(bytes.ReplaceAll(text, []byte("\n"), []byte("\r\n")))
}
