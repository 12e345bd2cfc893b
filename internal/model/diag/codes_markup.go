package diag

// The codes of messages about Markdown and HTML. The manual explains each.
const (
	BadAttribute   Code = "bad-attribute"
	BadFootnote    Code = "bad-footnote"
	BadInclude     Code = "bad-include"
	DuplicateID    Code = "duplicate-id"
	FormLeftOut    Code = "form-left-out"
	OtherFormat    Code = "other-format"
	PluginNotRun   Code = "plugin-not-run"
	RawMarkup      Code = "raw-markup"
	ScriptNotRun   Code = "script-not-run"
	SurplusCells   Code = "surplus-cells"
	UnclosedMarkup Code = "unclosed-markup"
	UndefinedLabel Code = "undefined-label"
	UnknownIcon    Code = "unknown-icon"
	UnknownTag     Code = "unknown-tag"
	UnknownValue   Code = "unknown-value"
)
