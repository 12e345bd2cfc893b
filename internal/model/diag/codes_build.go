package diag

// The codes of messages about a build as a whole, and about what it may read. The manual explains each.
const (
	BadOption    Code = "bad-option"
	GitFile      Code = "git-file"
	SetTwice     Code = "set-twice"
	StrictFailed Code = "strict-failed"
)
