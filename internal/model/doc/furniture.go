package doc

import "github.com/mdtype/mdtype/internal/model/draw"

// Furniture is what running heads and the layers of a page need from files and from Markdown.
type Furniture struct {
	// Texts holds those that are more than one line of words and fields, by how they were written.
	Texts map[string][]Inline
	// Pictures holds the images in Texts. One that could not be loaded is absent.
	Pictures map[*Image]*draw.Picture
	// Layers holds the picture of each layer, by the layer's name.
	Layers map[string]*draw.Picture
	// Logo is for an image or a layer that names {logo}. It may be nil.
	Logo *Logo
}

// Field is a placeholder in Furniture.Texts whose value layout knows, such as "page".
type Field struct {
	Node
	Name string
}

func (*Field) inline() {}

// FieldNames lists the names of fields.
func FieldNames() []string {
	return []string{"page", "pages", "date", "title", "author", "chapter", "section"}
}
