package diag

// The codes of messages about citations. The manual explains each.
const (
	BadCitationStyle Code = "bad-citation-style"
	BadEntry         Code = "bad-entry"
	UnknownCitation  Code = "unknown-citation"
)
