package files

import (
	"errors"
	"io/fs"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// Refusal is the error for a path that documents may not read. Every one matches ErrOutside.
type Refusal struct {
	Code diag.Code
	// Reason goes on from the name of the file: "is outside …".
	Reason string
	Hint   string
}

func (r Refusal) Error() string { return "it " + r.Reason }

// Is makes every refusal match ErrOutside.
func (Refusal) Is(target error) bool { return target == ErrOutside }

const (
	outside   = "is outside the folder that documents may read"
	widenRoot = "if you trust the document, widen that folder with --root"
)

var (
	// ErrOutside is the refusal to follow a path or a symbolic link out of the root.
	ErrOutside error = Refusal{diag.OutsideRoot, outside, widenRoot}
	// ErrUntracked is for a file beside a site, in its work tree.
	ErrUntracked error = Refusal{
		diag.OutsideRoot, outside + ", and git does not track it", "track it with git add or, " + widenRoot,
	}
	// ErrGit is for the files of a repository itself, among which CI keeps its token.
	ErrGit error = Refusal{diag.GitFile, "is one of git's own files, which documents may never read", ""}
)

// Unreadable makes the error message for a file that was named at pos and could not be read. kind
// is a word such as "image", and name is the path as it was written.
func Unreadable(pos diag.Pos, kind, name string, err error) diag.Message {
	if m, ok := errors.AsType[diag.Message](err); ok {
		return m
	}
	if r, ok := errors.AsType[Refusal](err); ok {
		return r.Code.Errorf(pos, "%s %q %s", kind, name, r.Reason).WithHint("%s", r.Hint)
	}
	if errors.Is(err, fs.ErrNotExist) {
		return diag.MissingFile.Errorf(pos, "%s %q not found", kind, name)
	}
	return diag.UnreadableFile.Errorf(pos, "%s %q cannot be read: %v", kind, name, Cause(err))
}
