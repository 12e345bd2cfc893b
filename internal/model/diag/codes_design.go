package diag

// The codes of messages about settings, themes and layout. The manual explains each.
const (
	BadFormula         Code = "bad-formula"
	BadHook            Code = "bad-hook"
	BadKey             Code = "bad-key"
	BadSetting         Code = "bad-setting"
	BadTheme           Code = "bad-theme"
	BrokenReference    Code = "broken-reference"
	EmptyList          Code = "empty-list"
	IgnoredKey         Code = "ignored-key"
	MissingFont        Code = "missing-font"
	MissingGlyph       Code = "missing-glyph"
	MissingStyle       Code = "missing-style"
	NoRoom             Code = "no-room"
	OtherScript        Code = "other-script"
	RestrictedFont     Code = "restricted-font"
	UnknownEnvironment Code = "unknown-environment"
	UnknownLanguage    Code = "unknown-language"
	UnprintedIndex     Code = "unprinted-index"
)
