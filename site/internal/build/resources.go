package build

import (
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/settings"
)

// withResources adds to the paths of an image those at which pandoc and LaTeX would look for it: in the folders of
// resource-path and in the working folder, and with a suffix if it has none. None leads out of the root.
func (b *build) withResources(paths []string, source string, s *settings.Settings) []string {
	paths = slices.Clip(paths)
	add := func(at location) {
		if !at.trusted && !path.IsAbs(source) && !strings.HasPrefix(at.path, "../") && !slices.Contains(paths, at.path) {
			paths = append(paths, at.path)
		}
	}
	for _, list := range s.ResourcePath {
		for folder := range strings.SplitSeq(list, ":") {
			add(b.locate(path.Join(folder, source), s.Origin["resource-path"].File))
			add(b.locate(path.Join(folder, source), nil))
		}
	}
	add(b.locate(source, nil))
	if path.Ext(source) != "" {
		return paths
	}
	for _, name := range slices.Clone(paths) {
		for _, suffix := range [...]string{".pdf", ".svg", ".png", ".jpg", ".jpeg"} {
			paths = append(paths, name+suffix)
		}
	}
	return paths
}
