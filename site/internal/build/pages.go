package build

import (
	"errors"
	"reflect"
	"slices"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/source"
	"github.com/mdtype/mdtype/site/internal/files"
	"github.com/mdtype/mdtype/site/internal/remote/badges"
)

// pageKey holds the options that front matter can change, so that a page which is converted
// twice in one build keeps both results.
type pageKey struct {
	path    string
	profile *dialect.Profile
	lang    string
	inBook  bool
	enable  dialect.Features
	disable dialect.Features
	// These tell the kinds of variables that the page is given.
	declared, implied bool
}

type convertedPage struct {
	page    *markup.Page
	options markup.Options
	reads   reads
}

// convertPages converts every page. It reports only errors, since a page may be converted again.
func (b *build) convertPages(s *settings.Settings) []*markup.Page {
	pages := make([]*markup.Page, len(b.project.Pages))
	b.origins = make([]origin, len(pages))
	parallel.For(b.ctx, len(pages), func(i int) {
		b.guard(func() { pages[i] = b.convertPage(i, b.project.Options.Dialect, reading{Settings: s}) })
	})
	return pages
}

// finalDialect returns the project's dialect, unless the theme or the first page's front matter
// has chosen another since the guess.
func (b *build) finalDialect(guess, final *settings.Settings) *dialect.Profile {
	if b.Dialect == nil && final.Origin["dialect"] != guess.Origin["dialect"] && final.Dialect != guess.Dialect {
		return final.Dialect
	}
	return b.project.Options.Dialect
}

// reconvertPages mends the pages that were converted under a wrong guess at the language, the
// dialect, the bibliography or the variables. It reports their warnings.
func (b *build) reconvertPages(pages []*markup.Page, profile *dialect.Profile, guess, final *settings.Settings) []*markup.Page {
	firstMatter := pages[0].FrontMatter
	parallel.For(b.ctx, len(pages), func(i int) {
		b.guard(func() {
			wrongLang := final.Lang != guess.Lang && pages[i].FrontMatter.Get("lang") == nil
			own := b.readingOf(pages[i], firstMatter, final)
			alwaysCites := pages[i].Dialect.Features.Has(dialect.Citations)
			wrongSyntax := citationSyntax(own.Settings) != citationSyntax(guess) && !alwaysCites
			wrongIndex := i > 0 && final.Index != guess.Index
			if wrongLang || wrongSyntax || wrongIndex || own.differsFrom(guess) || profile != b.project.Options.Dialect {
				pages[i] = b.convertPage(i, profile, own)
			}
			if pages[i] != nil {
				b.messages.Add(pages[i].Messages...)
			}
		})
	})
	if i := slices.IndexFunc(pages, func(p *markup.Page) bool { return p != nil && p.OtherScript != nil }); i >= 0 {
		b.messages.Add(*pages[i].OtherScript)
	}
	b.reportOrigins(pages)
	return pages
}

// convertPage converts one of the project's pages from its Markdown or from its HTML.
func (b *build) convertPage(i int, profile *dialect.Profile, s reading) *markup.Page {
	path := b.project.Pages[i]
	options := b.project.OptionsFor(path)
	options.Dialect = profile
	options.ForceLang = b.overrides("lang")
	s.apply(&options)
	options.WantsIndex = s.Index
	built := b.project.Built
	var page *markup.Page
	if built == nil || !built.Page(path).Generated {
		if page = b.convertMarkdown(path, options); page == nil {
			return nil
		}
	}
	if built != nil {
		page, b.origins[i] = b.choose(path, options, page)
	}
	if page != nil {
		b.messages.Add(slices.DeleteFunc(slices.Clone(page.Messages), func(m diag.Message) bool { return !isError(m) })...)
	}
	return page
}

func (b *build) convertMarkdown(path string, options markup.Options) *markup.Page {
	key := pageKey{
		path: path, profile: options.Dialect, lang: options.Lang, inBook: b.project.Book,
		enable: options.Enable, disable: options.Disable,
		declared: options.Variables.Declared != nil, implied: options.Variables.Implied != nil,
	}
	c, err := b.pages.Refresh(key, func(old convertedPage, ok bool) (convertedPage, error) {
		if ok && reflect.DeepEqual(old.options, options) && old.reads.unchanged(b) {
			return old, nil
		}
		c := convertedPage{options: options}
		file, messages, err := c.reads.page(b, path)
		if err != nil {
			return c, err
		}
		o := options
		o.Read = func(path string) (*diag.File, error) {
			included, err := c.reads.text(b, location{path: path, encoding: source.Declared(file.Text)})
			if refusal, ok := errors.AsType[files.Refusal](err); ok {
				err = diag.Message{Code: refusal.Code, Text: refusal.Error(), Hint: refusal.Hint}
			}
			return included, err
		}
		o.List = func(dir string) []string { return c.reads.names(b, dir) }
		c.page = convert.File(file, o)
		c.page.Messages = append(c.page.Messages, messages...)
		if b.Fetcher == nil {
			badges.Remove(c.page, b.project.Book)
		}
		return c, nil
	})
	if err != nil {
		b.messages.Add(files.Unreadable(diag.Pos{}, "file", b.root.Show(path), err))
		return nil
	}
	return c.page
}
