// Package settings gives types to what themes, mdtype.yaml, front matter and flags may set.
//
// Each topic has a file with its fields and their rows of the table. A row is all there is to a
// setting: the reading of layers, the defaults, the manual's tables, the JSON Schema and the
// shell's completion come from it.
package settings

import (
	"sync"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// Settings is the result of all layers.
type Settings struct {
	document
	page
	typography
	wording
	navigation
	apparatus
	identity
	backdrop
	eisvogel
	citations
	building

	// Origin says where each key was last set, for messages about its value. A path in a value
	// starts at the folder of that file.
	Origin map[string]diag.Pos
}

// topic is the settings under one heading of docs/settings.md.
type topic struct {
	heading string
	rows    []row
}

func topics() []topic {
	return []topic{
		{"The document", documentRows()},
		{"The page", pageRows()},
		{"Type", typographyRows()},
		{"Words and links", wordingRows()},
		{"Navigation", navigationRows()},
		{"Lists and the index", apparatusRows()},
		{"Logo and colour", identityRows()},
		{"Behind the text", backdropRows()},
		{"Citations", citationRows()},
		{"The build", buildingRows()},
		{"Keys of pandoc's", pandocRows()},
		{"Keys of Eisvogel's", eisvogelRows()},
	}
}

// Default returns the settings before any layer is applied.
func Default() Settings { return defaults() }

var defaults = sync.OnceValue(func() (s Settings) {
	for _, r := range table().rows {
		if r.initial != "" {
			_ = r.value.set(&s, &data.Node{Kind: data.Scalar, Text: r.initial}) // A test reads each.
		}
	}
	return s
})
