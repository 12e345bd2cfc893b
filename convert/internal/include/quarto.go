package include

import (
	"bytes"
	"path"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// plainInclude follows {{< include file >}}. A path starts at the page, whichever file names it, and with a
// slash at the project. It also undoes the escape {{{< name >}}}.
func (e *Expander) plainInclude(p part) int {
	p = p.sub(0, min(len(p.text()), longestDirective))
	if end := bytes.Index(p.text(), []byte(">}}}")); end > 0 && bytes.HasPrefix(p.text(), []byte("{{{<")) {
		return len("{}") + e.show(p.sub(1, end+len(">}}")))
	}
	tag, ok := syntax.ScanShortcode(p.text(), 0)
	name := mainArgument(tag)
	if !ok || tag.Name != "include" || name == "" {
		return 0
	}
	paths := []string{path.Join(path.Dir(e.chain[0]), name), Beside(p.file, name)}
	if strings.HasPrefix(name, "/") {
		paths = []string{path.Join(".", e.options.ProjectDir, name)}
	}
	if !e.Include(p.pos(), name, paths, "", func(f *diag.File) { e.expandLines([]part{e.body(f)}) }) {
		e.show(p.sub(0, tag.End))
	}
	return tag.End
}
