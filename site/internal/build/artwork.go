package build

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"strconv"
	"strings"
	"sync"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/internal/picture"
	"github.com/mdtype/mdtype/internal/picture/mermaid"
	"github.com/mdtype/mdtype/site/internal/files"
	"github.com/mdtype/mdtype/site/internal/remote"
)

// maxDownloads is about what a browser asks of one server.
const maxDownloads = 6

// artwork is everything that is drawn rather than set, for all pages.
type artwork struct {
	mu       sync.Mutex
	pictures map[*doc.Image]*draw.Picture
	remote   map[*doc.Image]string
	diagrams map[*doc.Code]*draw.Picture
	mermaid  map[*doc.Node]*mermaid.Diagram // those that no program draws
	cover    *draw.Picture
	logo     *doc.Logo
}

func (a *artwork) attach(d *doc.Document) {
	d.Pictures, d.Remote, d.Diagrams = a.pictures, a.remote, a.diagrams
}

func keep[K comparable](a *artwork, m map[K]*draw.Picture, key K, p *draw.Picture) {
	if p != nil {
		a.mu.Lock()
		defer a.mu.Unlock()
		m[key] = p
	}
}

func (b *build) loadArtwork(pages []*markup.Page, s *settings.Settings) *artwork {
	a := &artwork{
		pictures: map[*doc.Image]*draw.Picture{},
		remote:   map[*doc.Image]string{},
		diagrams: map[*doc.Code]*draw.Picture{},
		mermaid:  map[*doc.Node]*mermaid.Diagram{},
	}
	var local, network parallel.Group
	local.SetLimit(decoders())
	network.SetLimit(maxDownloads)
	start := func(group *parallel.Group, job func()) {
		group.Go(func() error {
			if b.ctx.Err() == nil {
				b.guard(job)
			}
			return nil
		})
	}
	if s.Cover != "" && !b.Split {
		start(&local, func() { a.cover = b.loadNamed("cover", s.Cover, s.Origin["cover"]) })
	}
	if s.Logo != "" && !b.Split {
		start(&local, func() { a.logo = b.loadLogo(s) })
	}
	for i, page := range pages {
		for _, image := range page.Images {
			switch address := remote.Address(image.Source); {
			case page.HTML != nil && image.Pos.File == page.HTML && b.project.Built.Holds(image.Source):
				start(&local, func() { keep(a, a.pictures, image, b.loadBuiltImage(image, page.HTML)) })
			case address == "":
				start(&local, func() { keep(a, a.pictures, image, b.loadImage(a, image, i, s)) })
			case b.Fetcher == nil:
				a.remote[image] = address
				b.messages.Add(notFetched(image))
			default:
				a.remote[image] = address
				start(&network, func() { keep(a, a.pictures, image, b.fetchImage(image, address)) })
			}
		}
		for _, code := range page.Codes {
			if b.Diagrams.Handles(code.Lang) {
				start(&local, func() { keep(a, a.diagrams, code, b.drawDiagram(code)) })
			} else if isMermaid(code.Lang) {
				start(&local, func() { b.readMermaidCode(a, code) })
			} else if command := diagramCommand(code.Lang); command != "" {
				b.messages.Add(diag.BadDiagram.Warningf(code.Pos, "a %s diagram is shown as code", code.Lang).
					WithHint("to draw it, name a program that writes SVG, as in --diagram '%s=%s'", code.Lang, command))
			}
		}
	}
	_, _ = local.Wait(), network.Wait() // The jobs report through messages.
	for image := range a.pictures {
		delete(a.remote, image)
	}
	for _, page := range pages {
		b.checkDescriptions(page, a)
	}
	return a
}

func notFetched(image *doc.Image) diag.Message {
	shown := "its alt text and a link"
	if image.Alt == "" && image.Title == "" {
		shown = "its address"
	}
	m := diag.RemoteImage.Warningf(image.Pos, "a remote image is shown as %s", shown)
	return m.WithHint("--fetch-remote downloads it")
}

func hasScheme(source, scheme string) bool {
	return len(source) >= len(scheme) && strings.EqualFold(source[:len(scheme)], scheme)
}

// loadImage loads an image on a page from a file or a data URI.
func (b *build) loadImage(a *artwork, image *doc.Image, page int, s *settings.Settings) *draw.Picture {
	source := strings.TrimSpace(image.Source)
	if hasScheme(source, "data:") {
		content, err := picture.DataURI(source)
		if err != nil {
			b.messages.Add(diag.BadImage.Warningf(image.Pos, "%s cannot be read: %v", imageName(image), err))
			return nil
		}
		return b.decode(imageName(image), image.Pos, files.BlobOf(content), image.Page, nil)
	}
	paths := b.project.ImagePaths(image, page)
	switch {
	case source == "":
		b.messages.Add(diag.BadImage.Warningf(image.Pos, "an image names no file"))
		return nil
	case len(paths) == 0:
		b.messages.Add(diag.BadImage.Warningf(image.Pos, "%s cannot be loaded from such an address", imageName(image)).
			WithHint("give its path from the folder of the page"))
		return nil
	}
	failure := fs.ErrNotExist
	for i, name := range b.withResources(paths, source, s) {
		blob, err := b.root.Blob(name)
		if err == nil && isMermaidFile(name) {
			return b.loadMermaidFile(a, image, name, blob)
		}
		if err == nil {
			return b.decode(imageName(image), image.Pos, blob, image.Page, &location{path: name})
		}
		if errors.Is(failure, fs.ErrNotExist) && i < len(paths) {
			failure = err
		}
	}
	m := asWarning(files.Unreadable(image.Pos, "image", image.Source, failure))
	if strings.Contains(source, "{{") || strings.Contains(source, "{%") {
		m = diag.BadImage.Warningf(image.Pos, "%s cannot be loaded, since a template fills in its address", imageName(image)).
			WithHint("give its path from the folder of the page")
	} else if errors.Is(failure, fs.ErrNotExist) {
		m.Hint = b.nearMiss(paths[0], source)
	}
	b.messages.Add(m)
	return nil
}

func imageName(image *doc.Image) string {
	if hasScheme(strings.TrimSpace(image.Source), "data:") {
		return "the image in a data URI"
	}
	return "image " + strconv.Quote(image.Source)
}

// nearMiss says where a file was looked for, and if one there differs only in case, as happens to
// documents from macOS and Windows.
func (b *build) nearMiss(name, source string) string {
	base := path.Base(name)
	if actual, ok := b.spellings(path.Dir(name))[strings.ToLower(base)]; ok && actual != base {
		return "the file is called " + strconv.Quote(actual) + ", and case matters"
	}
	if shown := b.root.Show(name); shown != source {
		return "it would be at " + shown
	}
	return ""
}

// spellings maps the names in a folder, in lower case, to how they are spelt.
func (b *build) spellings(dir string) map[string]string {
	names, _ := b.listings.Get(dir, func() (map[string]string, error) {
		entries, err := b.root.ReadDir(dir)
		names := make(map[string]string, len(entries))
		for _, e := range entries {
			names[strings.ToLower(e.Name())] = e.Name()
		}
		return names, err
	})
	return names
}

// loadNamed loads the image that the setting with a key names, or with "#page=N" a page of a PDF.
func (b *build) loadNamed(key, name string, pos diag.Pos) *draw.Picture {
	file, fragment, _ := strings.Cut(name, "#page=")
	page, _ := strconv.Atoi(fragment)
	at := b.locate(file, pos.File)
	blob, err := b.reader(at).Blob(at.path)
	if err != nil {
		b.messages.Add(asWarning(files.Unreadable(pos, key, file, err)))
		return nil
	}
	return b.decode(key+" "+strconv.Quote(file), pos, blob, page, &at)
}

// checkDescriptions warns of each picture that a screen reader will have to skip.
func (b *build) checkDescriptions(page *markup.Page, a *artwork) {
	captioned := sync.OnceValue(func() map[*doc.Image]bool { return captionedImages(page.Blocks) })
	for _, image := range page.Images {
		described := cmp.Or(strings.TrimSpace(image.Alt), strings.TrimSpace(image.Title)) != ""
		if p := a.pictures[image]; p != nil && p.Title == "" && !described && !image.Decorative && !captioned()[image] {
			b.messages.Add(diag.NoAltText.Warningf(image.Pos, "%s has no alt text, so screen readers skip it", imageName(image)).
				WithHint("describe it between the brackets: ![what it shows](...)"))
		}
	}
}
