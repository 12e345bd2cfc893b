package build

import (
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/cite"
	"github.com/mdtype/mdtype/internal/cite/builtin"
	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/files"
)

// citationSyntax returns the syntax that a bibliography turns on. Without one, "@name" is text.
func citationSyntax(s *settings.Settings) dialect.Features {
	if s.HasBibliography() {
		return dialect.Citations
	}
	return 0
}

// withOwnBibliography returns the settings with the works that a page's front matter names, if they have none.
func withOwnBibliography(s *settings.Settings, page *markup.Page) *settings.Settings {
	if s.HasBibliography() || page.FrontMatter.Get("bibliography") == nil && page.FrontMatter.Get("references") == nil {
		return s
	}
	own, front := *s, frontSettings(page)
	own.Bibliography, own.References = front.Bibliography, front.References
	return &own
}

func frontSettings(page *markup.Page) *settings.Settings {
	s := settings.Default()
	s.Apply(page.FrontMatter, true)
	return &s
}

// setCitations sets the citations of the one document, or of the pieces of a split build. It reads nothing
// unless something is cited.
func (b *build) setCitations(pages []*markup.Page, s *settings.Settings, documents ...*doc.Document) {
	cites := slices.ContainsFunc(pages, func(p *markup.Page) bool { return p.Cites })
	if !cites && (len(s.NoCite) == 0 || !s.HasBibliography()) || len(documents) == 0 {
		return
	}
	isSet := func(key string) bool {
		_, ok := s.Origin[key]
		return ok
	}
	job := cite.Job{
		Sources: b.bibliographies(pages, s), Style: b.citationStyle(s), StylePos: s.Origin["csl"],
		Lang: s.Lang, LangChosen: isSet("lang"), IsBook: b.project.Book, Words: s.Words,
		NoCite: s.NoCite, NoCitePos: s.Origin["nocite"],
		SuppressBibliography: s.SuppressBibliography,
		LinkCitations:        s.LinkCitations,
		LinkBibliography:     s.LinkBibliography,
		Messages:             b.messages,
	}
	if isSet("reference-section-title") {
		job.Title = &s.ReferenceSectionTitle
	}
	if isSet("notes-after-punctuation") {
		job.AfterPunctuation = &s.NotesAfterPunctuation
	}
	cite.Set(b.ctx, job, documents...)
	b.end("citations")
}

// bibliographies reads what the settings name and, in a book, what each page names for itself.
func (b *build) bibliographies(pages []*markup.Page, s *settings.Settings) []*cite.Source {
	layers := []*settings.Settings{s}
	for _, page := range pages {
		if b.project.Book && page.FrontMatter != nil {
			layers = append(layers, frontSettings(page))
		}
	}
	var sources []*cite.Source
	seen := map[diag.Pos]bool{}
	for _, layer := range layers {
		if list := layer.References; list != nil && !seen[list.Pos] {
			seen[list.Pos] = true
			sources = append(sources, cite.References(list))
		}
		for _, name := range layer.Bibliography {
			at := layer.Origin["bibliography"].Find(name)
			file, err := b.readNamed(name, at)
			if err != nil {
				b.messages.Add(asWarning(files.Unreadable(at, "bibliography", name, err)))
			} else if start := (diag.Pos{File: file}); !seen[start] {
				seen[start] = true
				source, _ := b.works.Get(file, func() (*cite.Source, error) { return cite.Read(file), nil })
				sources = append(sources, source)
			}
		}
	}
	return sources
}

var errRemote = errors.New("it is on the web; keep a copy beside the document")

// readNamed reads a file that a setting names. If it is not beside the file that names it, it may be in the
// project's folder or in the current one, where pandoc looks.
func (b *build) readNamed(name string, at diag.Pos) (*diag.File, error) {
	if strings.Contains(name, "://") {
		return nil, errRemote
	}
	beside := b.locate(name, at.File)
	file, err := b.reader(beside).Text(beside.path)
	if !errors.Is(err, fs.ErrNotExist) {
		return file, err
	}
	for _, other := range []location{{path: path.Join(b.project.Options.ProjectDir, name)}, b.locate(name, nil)} {
		if other.trusted {
			continue // a document cannot lead out of the root
		}
		if found, otherErr := b.root.Text(other.path); otherErr == nil {
			return found, nil
		}
	}
	return nil, err
}

// citationStyle returns the style that the settings name or, after a warning, the default one.
func (b *build) citationStyle(s *settings.Settings) *csl.Style {
	if s.CitationStyle == "" {
		return builtin.Style(builtin.DefaultStyle)
	}
	at := s.Origin["csl"]
	style, file := b.findStyle(s.CitationStyle, at)
	if style != nil && style.Parent != "" {
		dependent := style
		if style, _ = b.findStyle(path.Base(dependent.Parent), diag.Pos{File: file}.Find(dependent.Parent)); style != nil {
			own := *style
			if dependent.DefaultLocale != "" {
				own.DefaultLocale = dependent.DefaultLocale
			}
			style = &own
		}
	}
	if style != nil && style.Parent != "" {
		b.messages.Add(diag.BadCitationStyle.Warningf(at, "the citation style stands for one that stands for another").
			WithHint("name that one, %s", style.Parent))
	}
	if style == nil || style.Parent != "" {
		return builtin.Style(builtin.DefaultStyle)
	}
	return style
}

// findStyle returns a style, and its file unless it is built in. An address or a missing file whose name is
// that of a built-in style means that style. Otherwise it warns and returns nil.
func (b *build) findStyle(name string, at diag.Pos) (*csl.Style, *diag.File) {
	if style := builtin.Style(name); style != nil {
		return style, nil
	}
	fileName := name
	if path.Ext(name) == "" {
		fileName += ".csl"
	}
	stem := strings.TrimSuffix(path.Base(name), ".csl")
	file, err := b.readNamed(fileName, at)
	if style := builtin.Style(stem); style != nil && (errors.Is(err, fs.ErrNotExist) || errors.Is(err, errRemote)) {
		return style, nil
	}
	if err != nil {
		m := asWarning(files.Unreadable(at, "citation style", fileName, err))
		if m.Hint == "" {
			m = m.WithHint("the default is used; built in are %s", strings.Join(builtin.StyleNames(), ", "))
		}
		b.messages.Add(m)
		return nil, nil
	}
	style, err := b.styles.Get(file, func() (*csl.Style, error) { return csl.ParseStyle(file.Text) })
	if fault, ok := errors.AsType[*csl.Error](err); ok {
		m := diag.BadCitationStyle.Warningf(diag.Pos{File: file, Offset: fault.Offset}, "this is no citation style: %v", fault)
		b.messages.Add(m.WithHint("the default is used until it is mended"))
	}
	return style, file
}
