package diag

// The codes of messages about a build as a whole, and about what it may read. The manual explains each.
const (
	BadOption    Code = "bad-option"
	SetTwice     Code = "set-twice"
	StrictFailed Code = "strict-failed"
)
