package rich

// Look is what the open marks make of the words inside them.
type Look struct {
	Italic, Bold, SmallCaps, Underline, Code bool
	Position                                 Mark // Superscript, Subscript or NoMark
}

// With returns the look inside one more mark.
func (l Look) With(mark Mark) Look {
	switch mark {
	case Italic, Upright:
		l.Italic = mark == Italic && !l.Italic
	case Bold, NotBold:
		l.Bold = mark == Bold && !l.Bold
	case SmallCaps, NotSmallCaps:
		l.SmallCaps = mark == SmallCaps && !l.SmallCaps
	case Underline, NotUnderlined:
		l.Underline = mark == Underline
	case Superscript, Subscript:
		l.Position = mark
	case Baseline:
		l.Position = NoMark
	case Code:
		l.Code = true
	}
	return l
}
