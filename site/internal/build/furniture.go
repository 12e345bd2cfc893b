package build

import (
	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/markup"
)

// readFurniture loads what the running heads and the layers of the pages name.
func (b *build) readFurniture(_ *markup.Page, d design, logo *doc.Logo) doc.Furniture {
	f := doc.Furniture{Logo: logo, Layers: map[string]*draw.Picture{}}
	stack, messages := d.theme.PageLayers(d.settings)
	b.messages.Add(messages...)
	for _, l := range stack.Layers {
		if l.Picture != "" && l.Picture != layer.Logo {
			f.Layers[l.Name] = b.loadNamed(l.Name, l.Picture, l.PicturePos)
		}
	}
	return f
}
