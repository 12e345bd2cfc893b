package dialect

// Obsidian is the Markdown of Obsidian. People also write documents for mdtype in their vaults, so
// it has all that the default dialect has.
var Obsidian = &Profile{
	Name:        "obsidian",
	AllowsTeX:   true,
	Features:    MDType.Features | WikiLinks | Highlights | HardBreaks,
	FrontMatter: MDType.FrontMatter,
	Slug:        MDType.Slug,
	Includes:    Remarks,
	Fences: []Fence{
		mathsFence, texFence, {"{=html}", HTMLFence},
		{"query base dataview dataviewjs datacorejsx tasks chart leaflet tracker", QueryFence},
		{
			"ad-note ad-abstract ad-summary ad-tldr ad-info ad-todo ad-tip ad-hint ad-important ad-success ad-question " +
				"ad-help ad-faq ad-warning ad-caution ad-attention ad-failure ad-danger ad-error ad-bug ad-example ad-quote ad-cite",
			TypedCalloutFence,
		},
	},
	Callouts:         []Callout{{"check done", "tip"}, {"attention", "warning"}, {"fail missing", "caution"}},
	SmartPunctuation: true,
	ImageCaptions:    true,
	LayoutKeys:       true,
}
