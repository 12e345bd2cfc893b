package dialect

// CommonMark is the specification, and nothing more.
var CommonMark = &Profile{
	Name:        "commonmark",
	FrontMatter: OnlyIfSound,
	Fences:      []Fence{texFence},
}
