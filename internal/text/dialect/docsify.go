package dialect

import "unicode"

// Docsify is the Markdown of docsify, with the tabs of its most common plugin.
var Docsify = &Profile{
	Name:      "docsify",
	Features:  GitHub | LooseTables | PageMarks | ColonOptions,
	WithMaths: Dollars,
	Slug: Slug{
		// It drops the punctuation of ASCII and of English, and not that of Spanish or Chinese.
		Spared: &unicode.RangeTable{R16: []unicode.Range16{
			{Lo: 0xA1, Hi: 0xBF, Stride: 0xBF - 0xA1}, {Lo: 0x3001, Hi: 0x30FF, Stride: 1}, {Lo: 0xFF00, Hi: 0xFFEF, Stride: 1},
		}},
		Collapse: true, DigitPrefix: "_",
	},
	Fences:           []Fence{mathsFence, texFence},
	Groups:           "tabs",
	SmartPunctuation: true,
}
