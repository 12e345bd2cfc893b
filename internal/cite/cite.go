package cite

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/mdtype/mdtype/internal/cite/builtin"
	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/process"
	"github.com/mdtype/mdtype/internal/cite/rich"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// Job says how to set the citations of a build.
type Job struct {
	// Sources is nil if there are none. Citations then stay as they were written.
	Sources []*Source
	Style   *csl.Style
	// Lang is the document's. Unless its author chose it, a style's own language comes first.
	Lang       string
	LangChosen bool
	// NoCite lists keys that the bibliography holds uncited. AllKeys stands for every one.
	NoCite []string
	Words  map[string]string // the author's own generated words
	// Title heads a bibliography that is added at the end. If it is nil, only a book's has a heading.
	Title *string
	// IsBook means that the documents are a site, or the pieces of one.
	IsBook bool

	SuppressBibliography, LinkCitations, LinkBibliography bool
	// AfterPunctuation says whether raised marks follow punctuation. If it is nil, those of notes do.
	AfterPunctuation *bool

	StylePos, NoCitePos diag.Pos
	Messages            *diag.List
}

// AllKeys is the key of "nocite: @*".
const AllKeys = "*"

// Set fills in the citations and the bibliography of a document, or of each piece of a split one. A piece
// lists what it cites, and the piece that is the whole's bibliography lists all.
func Set(ctx context.Context, job Job, documents ...*doc.Document) {
	library := newLibrary(job.Sources, job.Messages)
	surveys := make([]*survey, len(documents))
	home := len(documents) - 1
	for i, d := range documents {
		if surveys[i] = newSurvey(d, library, job.Style.Notes); surveys[i].listSource >= 0 {
			home = i
		}
		d.Citations = surveys[i].references
	}
	if job.Sources == nil {
		warnOfNoBibliography(surveys, job.Messages)
		return
	}
	tag := job.Lang
	if !job.LangChosen {
		tag = cmp.Or(job.Style.DefaultLocale, tag)
	}
	s := &stage{Job: job, library: library, locale: builtin.Locale(job.Style, tag)}
	s.labels = locatorLabels(s.locale, builtin.Locale(job.Style, "en"))

	inputs := make([]process.Input, len(documents))
	var all []*item.Item
	for i, survey := range surveys {
		inputs[i] = s.input(survey)
		for _, citation := range inputs[i].Citations {
			for _, c := range citation.Cites {
				all = append(all, c.Item)
			}
		}
	}
	if home == len(documents)-1 && surveys[home].listSource < 0 && !endsInHeading(documents[home]) {
		all = nil // no piece is meant for the whole's list
	}
	inputs[home].Uncited = slices.Concat(all, s.uncited())

	for i, d := range documents {
		out, err := process.Run(ctx, inputs[i])
		if errors.Is(err, process.ErrTooCostly) {
			job.Messages.Add(diag.BadCitationStyle.Errorf(job.StylePos, "the citation style cannot be run: %v", err))
		}
		if err != nil {
			return
		}
		s.fill(d, surveys[i], out)
	}
}

func warnOfNoBibliography(surveys []*survey, messages *diag.List) {
	for _, s := range surveys {
		// A bare @name may well be a person's.
		if i := slices.IndexFunc(s.places, func(p place) bool { return !p.isBare() }); i >= 0 {
			m := diag.UnknownCitation.Warningf(s.places[i].Pos, "there is no bibliography, so citations stay as written")
			messages.Add(m.WithHint("name a .bib file in the setting bibliography"))
			return
		}
	}
}

// stage is one run of Set.
type stage struct {
	Job
	library *library
	locale  *csl.Locale
	labels  []label
	// foreign holds the nodes of prefixes and suffixes that rich.Text has no form for.
	foreign []doc.Inline
}

func (s *stage) uncited() []*item.Item {
	var items []*item.Item
	for _, key := range s.NoCite {
		keys := []string{key}
		if key == AllKeys {
			keys = s.library.keys
		}
		for _, key := range keys {
			items = append(items, s.library.find(key, s.NoCitePos.Find("@"+key)))
		}
	}
	return items
}

func (s *stage) input(survey *survey) process.Input {
	in := process.Input{Style: s.Style, Locale: s.locale}
	for _, p := range survey.places {
		citation := process.Citation{
			Note:       p.note,
			InSentence: p.inNote && (!p.opensNote || p.namesAuthor()),
			Unfinished: p.inNote && (!p.opensNote || !p.endsRun),
		}
		for i, c := range p.Cites {
			cite := process.Cite{
				Item:        s.library.find(c.Key, c.Pos),
				Unknown:     rich.Verbatim(c.Key + "?").In(rich.Bold),
				Prefix:      s.affix(c.Prefix).Trim().Between("", " "),
				NoAuthor:    c.Mode == doc.NoAuthor,
				AuthorApart: i == 0 && p.namesAuthor(),
			}
			cite.Label, cite.Locator, cite.Suffix = cutLocator(s.affix(c.Suffix), s.labels)
			if cite.Item == nil && cite.Locator != "" {
				cite.Suffix = rich.Join("", rich.Plain(", "+cite.Locator), cite.Suffix)
			}
			citation.Cites = append(citation.Cites, cite)
		}
		in.Citations = append(in.Citations, citation)
	}
	return in
}

// affix returns an author's own words beside a cite.
func (s *stage) affix(inlines []doc.Inline) rich.Text {
	var t rich.Text
	for _, in := range inlines {
		if text, ok := in.(*doc.Text); ok {
			t = append(t, rich.Plain(text.Text)...)
			continue
		}
		words := doc.PlainText([]doc.Inline{in})
		t = append(t, rich.Piece{Kind: rich.Foreign, Ref: int32(len(s.foreign)), Text: words})
		s.foreign = append(s.foreign, in)
	}
	return t
}

// fill puts the processor's output into a document.
func (s *stage) fill(d *doc.Document, survey *survey, out process.Output) {
	if d.Targets == nil {
		d.Targets = map[*doc.Link]doc.Target{}
	}
	w := &writer{stage: s, document: d, listed: map[string]bool{}}
	entries := slices.DeleteFunc(out.Entries, func(e process.Entry) bool { return len(e.Text) == 0 })
	if len(entries) > 0 && !s.SuppressBibliography {
		w.bibliography(entries, survey)
	}
	d.Reworded = map[*doc.Text]string{}
	for i, p := range survey.places {
		d.Citations[p.Citation] = w.citation(p, out.Citations[i])
	}
}
