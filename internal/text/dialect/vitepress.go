package dialect

import "unicode"

// VitePress is the Markdown of VitePress, in which Vue's components are elements.
var VitePress = &Profile{
	Name:      "vitepress",
	Output:    vitepressOutput,
	Features:  siteFeatures | Divs | InlineNotes | Vue,
	WithMaths: Dollars,
	Slug: Slug{
		Hyphens: "~`!@#$%^&*()_+=[]{}|\\;:\"'“”‘’<>,.?/",
		// All else stays, but for accents and the selectors that follow emoji.
		Spared: &unicode.RangeTable{
			R16: []unicode.Range16{{Lo: 0xA1, Hi: 0x2FF, Stride: 1}, {Lo: 0x370, Hi: 0xFDFF, Stride: 1}},
			R32: []unicode.Range32{{Lo: 0x10000, Hi: unicode.MaxRune, Stride: 1}},
		},
		StripAccents: true, Collapse: true, Trim: true, DigitPrefix: "_",
	},
	FrontMatter:      MayStayOpen,
	Includes:         CommentIncludes,
	Fences:           []Fence{mathsFence, texFence},
	CodeMarks:        Notations,
	Components:       []Table{{Element, vitePressComponents}, {Matter, vitePressHome}},
	Groups:           "code-group raw v-pre tabs",
	SmartPunctuation: true,
	Interpolates:     true,
	DivsAreCallouts:  true,
}

var vitePressComponents = []Component{
	{Names: "badge vpbadge", Does: Badge, Text: "{text}"},
	{Names: "clientonly template", Does: Unwrap},
	{Names: "vpbutton vplink", Does: Link, Title: "text", Address: "{href}"},
	{Names: "vpteampage vpteampagetitle vpteampagesection vphomecontent", Does: Group},
}

var vitePressHome = []Component{
	{Names: "hero", Does: Card, Env: "hero", Title: "text", Text: "{tagline}"},
	{Names: "hero.actions", Does: Link, Title: "text", Address: "{link}"},
	{Names: "features", Does: Card, Title: "title", Text: "{details}", Caption: "linkText", Address: "{link}"},
}
