package themefile

import (
	"slices"

	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// PageLayers returns the theme's layers with those of the settings.
func (t *Theme) PageLayers(s *settings.Settings) (layer.Stack, []diag.Message) {
	return layer.NewStack(t.Layers, s.Layers, t.Catalog.Sheet)
}

// HasLayer reports whether the theme declares a layer.
func (t *Theme) HasLayer(name string) bool {
	return slices.ContainsFunc(t.Layers, func(d layer.Declared) bool { return d.Name == name })
}

// readLayers reads the section layers. A layer keeps the place at which it was first declared.
func (b *builder) readLayers(section *data.Node) {
	t, schema := b.theme, layer.Template()
	for _, f := range b.fields(section, "layers") {
		i := slices.IndexFunc(t.Layers, func(d layer.Declared) bool { return d.Name == f.Key })
		if i < 0 {
			i, t.Layers = len(t.Layers), append(t.Layers, layer.Declared{Name: f.Key, Keys: template.Keys{}})
		}
		keys := t.Layers[i].Keys
		b.readKeys(f.Value, f.Key, func(name string, v template.Value) error { return schema.Set(keys, name, v, b.sheet) })
		b.fail(schema.CheckCycles(keys))
	}
}
