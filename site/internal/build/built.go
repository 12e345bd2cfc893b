package build

import (
	"errors"
	"io/fs"
	"path"
	"path/filepath"
	"reflect"
	"slices"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/files"
	"github.com/mdtype/mdtype/site/internal/project"
	"github.com/mdtype/mdtype/site/internal/remote/badges"
)

// builtSite is the folder that a site's own tool has written.
type builtSite struct {
	reader *files.Reader // the root's, unless the user has named a folder outside that
	disk   *files.Disk   // that folder, which no link in it can lead out of
}

func (s *builtSite) close() {
	if s.disk != nil {
		s.disk.Close()
	}
}

// builtFolder returns the folder that a flag or else a project's mdtype.yaml names, or nil.
func (b *build) builtFolder(config *data.Node) *project.Folder {
	if config.Get("built") == nil && !b.overrides("built") {
		return nil
	}
	s := settings.Default()
	for _, layer := range slices.Concat([]*data.Node{config}, b.Overrides) {
		s.Apply(SettingsOf(layer), false) // Its faults are reported with those of the other settings.
	}
	if s.Built == "" {
		return nil
	}
	folder := &project.Folder{Name: s.Built, Pos: s.Origin["built"], Survey: b.survey}
	b.built.reader = b.root
	if from := folder.Pos.File; from != nil && from.Path != "" {
		if folder.Dir = filepath.ToSlash(s.Built); !path.IsAbs(folder.Dir) {
			folder.Dir = path.Join(path.Dir(from.Path), folder.Dir)
		}
	} else if at := b.locate(s.Built, nil); at.trusted {
		folder.Dir = "."
		b.openOutside(filepath.FromSlash(at.path))
	} else {
		folder.Dir = at.path
	}
	folder.Files = b.built.reader
	return folder
}

// openOutside makes a root of a folder that the user has named.
func (b *build) openOutside(dir string) {
	in := b.in
	b.built.close()
	if in.follow != nil {
		in.follow(files.Resolve(filepath.Dir(dir)), files.ResolveFolder(dir), false)
	}
	reader := &files.Reader{Cache: &b.files, Messages: b.messages}
	b.built.reader = reader
	disk, err := files.OpenDisk(files.Resolve(dir))
	if err == nil {
		b.built.disk = disk
	}
	if files.LeavesWorkTree(dir, in.current) {
		err = files.ErrOutside
	}
	if err != nil {
		reader.FS = refusal{err}
		return
	}
	reader.FS = disk
	reader.Name = func(name string) string { return in.show(disk.Path(name)) }
	if in.follow != nil {
		reader.Notice = func(name string, listed bool) { in.follow(disk.Base, disk.Path(name), listed) }
	}
}

// refusal is a folder that could not be opened.
type refusal struct{ err error }

func (r refusal) Open(string) (fs.File, error) { return nil, r.err }

func (b *build) survey(name string, tool *dialect.Output) *markup.Survey {
	file, err := b.built.reader.Text(name)
	if err != nil {
		b.messages.Add(asWarning(files.Unreadable(diag.Pos{}, "page", b.built.reader.Show(name), err)))
		return nil
	}
	survey, _ := b.surveys.Get(surveyKey{file, tool}, func() (*markup.Survey, error) {
		return convert.Survey(file, tool), nil
	})
	return survey
}

type surveyKey struct {
	file *diag.File
	tool *dialect.Output
}

type articleKey struct {
	surveyKey
	source *markup.Page // nil if the page has no Markdown
	lang   string
	inBook bool
}

type article struct {
	page    *markup.Page
	options markup.Options
}

// convertArticle converts a page of the built site. Source may be nil.
func (b *build) convertArticle(name string, options markup.Options, source *markup.Page) (*markup.Page, error) {
	file, err := b.built.reader.Text(name)
	if err != nil {
		return nil, err
	}
	tool := b.project.Built.Tool
	key := articleKey{surveyKey{file, tool}, source, options.Lang, b.project.Book}
	a, _ := b.articles.Refresh(key, func(old article, ok bool) (article, error) {
		if ok && reflect.DeepEqual(old.options, options) {
			return old, nil
		}
		page := convert.HTML(file, options, tool, source)
		if b.Fetcher == nil {
			badges.Remove(page, b.project.Book)
		}
		return article{page, options}, nil
	})
	return a.page, nil
}

// loadBuiltImage loads the image of a page in a file of the built site.
func (b *build) loadBuiltImage(image *doc.Image, page *diag.File) *draw.Picture {
	name := b.project.Built.ImagePath(image.Source, page.Path)
	if name == "" {
		b.messages.Add(diag.OutsideRoot.Warningf(image.Pos, "%s is outside the built site", imageName(image)))
		return nil
	}
	blob, err := b.built.reader.Blob(name)
	if err != nil {
		m := asWarning(files.Unreadable(image.Pos, "image", image.Source, err))
		if errors.Is(err, fs.ErrNotExist) {
			m.Hint = "it would be at " + b.built.reader.Show(name)
		}
		b.messages.Add(m)
		return nil
	}
	return b.decode(imageName(image), image.Pos, blob, image.Page, &location{path: name, built: true})
}

// advise points each warning about what only a site's own code can do to the flag that brings its result.
func (b *build) advise(messages []diag.Message) {
	advice, asked := "", false
	for i, m := range messages {
		isCured := needsSite(m) || m.Code == diag.UnreadPage || m.Code == diag.UncheckedLink
		if !isCured || !isWarning(m) || b.project == nil {
			continue
		}
		if !asked {
			advice, asked = b.project.Advice(), true
		}
		if advice != "" && m.Hint != "" {
			messages[i].Hint += "; or " + advice
		} else if advice != "" {
			messages[i].Hint = advice
		}
	}
}
