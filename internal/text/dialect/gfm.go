package dialect

// GFM is GitHub's Markdown.
var GFM = &Profile{
	Name:     "gfm",
	Features: GitHub | InnerTildes | Dollars,
	Slug:     Slug{EmojiNames: true},
	Fences:   []Fence{mathsFence, texFence},
}
