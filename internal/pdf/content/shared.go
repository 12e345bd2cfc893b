package content

import "github.com/mdtype/mdtype/internal/model/draw"

// shared paints a group as a form. Equal forms are one object of the file.
func (c *canvas) shared(g *draw.Group, x, y float64) {
	once := *g
	once.Shared = false
	before := c.save()
	c.transform(translation(x, y))
	c.form(&draw.Group{Items: []draw.Item{{Shape: &once}}})
	c.restore(before)
}
