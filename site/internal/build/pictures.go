package build

import (
	"errors"
	"net/url"
	"path"
	"runtime"
	"runtime/debug"
	"strings"
	"time"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture"
	"github.com/mdtype/mdtype/site/internal/files"
	"github.com/mdtype/mdtype/site/internal/remote"
)

// decoders returns how many pictures may be worked on at once. Each may hold a whole bitmap, so that
// is bounded on a machine with many cores, and by the limit on memory that Go has been given.
func decoders() int {
	const (
		most     = 6
		roomEach = 256 << 20 // two copies of a camera's photograph, and its share of the rest
	)
	fitting := debug.SetMemoryLimit(-1) / roomEach // A negative limit only asks.
	return int(max(1, min(int64(runtime.GOMAXPROCS(0)), most, fitting)))
}

type pictureKey struct {
	sum    files.Sum
	page   int
	fonts  *font.Library
	folder location // of an SVG file, which may name others; zero for the rest
}

type decodedPicture struct {
	picture  *draw.Picture
	warnings []string
	damage   error
	reads    reads
}

// decode makes a picture once for each content, and reports its faults at each use. file is nil if
// the content came from no file.
func (b *build) decode(name string, pos diag.Pos, blob files.Blob, page int, file *location) *draw.Picture {
	key := pictureKey{sum: blob.Sum, page: page, fonts: b.library}
	if file != nil && strings.HasPrefix(strings.ToLower(path.Ext(file.path)), ".svg") {
		key.folder = file.withPath(path.Dir(file.path))
	}
	p, err := b.pictures.Refresh(key, func(old decodedPicture, ok bool) (decodedPicture, error) {
		if ok && old.reads.unchanged(b) {
			return old, nil
		}
		var p decodedPicture
		content, err := blob.Bytes()
		if err != nil {
			return p, err
		}
		request := picture.Request{Data: content, Page: page, Fonts: b.library}
		if key.folder != (location{}) {
			request.Read = func(ref string) ([]byte, error) {
				u, err := url.Parse(ref)
				if err != nil || u.Scheme != "" || u.Host != "" {
					return nil, errors.New("a drawing can name only files")
				}
				return p.reads.bytes(b, key.folder.withPath(path.Join(key.folder.path, u.Path)))
			}
		}
		p.picture, p.warnings, p.damage = picture.Decode(request)
		return p, nil
	})
	for _, warning := range p.warnings {
		b.messages.Add(diag.BadImage.Warningf(pos, "%s: %s", name, warning))
	}
	if err = errors.Join(err, p.damage); err != nil {
		b.messages.Add(diag.BadImage.Warningf(pos, "%s cannot be drawn: %v", name, err))
		return nil
	}
	return p.picture
}

// retryDownload keeps a server that is down from delaying every rebuild by its time limit.
const retryDownload = remote.GiveUpFor

type download struct {
	blob    files.Blob
	failure error
	when    time.Time
}

func (b *build) fetchImage(image *doc.Image, address string) *draw.Picture {
	d, err := b.downloads.Refresh(address, func(old download, ok bool) (download, error) {
		if ok && (old.failure == nil || time.Since(old.when) < retryDownload) {
			return old, nil
		}
		content, err := b.Fetcher.Fetch(b.ctx, address)
		return download{files.BlobOf(content), err, time.Now()}, b.ctx.Err()
	})
	if err != nil {
		return nil
	}
	if d.failure != nil {
		b.messages.Add(diag.RemoteImage.Warningf(image.Pos, "%s cannot be fetched: %v", imageName(image), d.failure))
		return nil
	}
	return b.decode(imageName(image), image.Pos, d.blob, image.Page, nil)
}

func (b *build) drawDiagram(code *doc.Code) *draw.Picture {
	svg, err := b.Diagrams.Render(b.ctx, code.Lang, code.Text)
	if err != nil {
		b.messages.Add(diag.BadDiagram.Warningf(code.Pos, "a %s diagram is shown as code: %v", code.Lang, err))
		return nil
	}
	return b.decode("the "+code.Lang+" diagram", code.Pos, files.BlobOf(svg), 0, nil)
}

// diagramCommand returns the usual command for a language that describes diagrams, else "".
func diagramCommand(lang string) string {
	switch strings.ToLower(lang) {
	case "mermaid":
		return "mmdc -i - -o - -e svg"
	case "dot", "graphviz":
		return "dot -Tsvg"
	case "d2":
		return "d2 - -"
	case "plantuml", "puml":
		return "plantuml -tsvg -pipe"
	}
	return ""
}
