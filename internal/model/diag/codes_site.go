package diag

// The codes of messages about sites, their navigation and their links. The manual explains each.
const (
	ForeignHTML      Code = "foreign-html"
	StaleHTML        Code = "stale-html"
	FoundSite        Code = "found-site"
	OtherContent     Code = "other-content"
	UncheckedLink    Code = "unchecked-link"
	UnknownGenerator Code = "unknown-generator"
	UnreadPage       Code = "unread-page"
	BrokenLink       Code = "broken-link"
	MissingPage      Code = "missing-page"
	NoPages          Code = "no-pages"
	PlainLink        Code = "plain-link"
	UnlistedPage     Code = "unlisted-page"
	UnreadConfig     Code = "unread-config"
)
