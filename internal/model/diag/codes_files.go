package diag

// The codes of messages about files, pictures and the build itself. The manual explains each.
const (
	BadData        Code = "bad-data"
	BadDiagram     Code = "bad-diagram"
	BadEncoding    Code = "bad-encoding"
	BadImage       Code = "bad-image"
	InternalError  Code = "internal-error"
	LimitReached   Code = "limit-reached"
	MissingFile    Code = "missing-file"
	NoAltText      Code = "no-alt-text"
	OutsideRoot    Code = "outside-root"
	RemoteImage    Code = "remote-image"
	SmallDiagram   Code = "small-diagram"
	StandardNotMet Code = "standard-not-met"
	UnreadableFile Code = "unreadable-file"
	WriteFailed    Code = "write-failed"
)
