package build

import (
	"path"
	"strings"
)

// framesShown is enough of a stack to find a fault by, and little enough to paste into a report.
const framesShown = 4

// panicSite says where a panic began, given the stack that was taken while recovering from it.
func panicSite(stack []byte) string {
	_, below, _ := strings.Cut(string(stack), "\npanic(")
	var frames []string
	for line := range strings.Lines(below) {
		file, isPlace := strings.CutPrefix(strings.TrimRight(line, "\n"), "\t")
		file, _, _ = strings.Cut(file, " +0x")
		if folder := path.Base(path.Dir(file)); isPlace && folder != "runtime" && len(frames) < framesShown {
			frames = append(frames, folder+"/"+path.Base(file))
		}
	}
	return "this is a fault in the program, not in the document; it arose at " + strings.Join(frames, ", ")
}
