package bibtex

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
	"github.com/mdtype/mdtype/internal/model/diag"
)

var englishQuotes = rich.Quoting{Marks: [4]string{"“", "”", "‘", "’"}}

// decoder gives an entry's fields their names in CSL. Where that is a matter of choice, it chooses as pandoc
// does, so that a document reads the same with both.
type decoder struct {
	kind     string
	fields   map[string]field
	item     *item.Item
	english  bool
	problems []diag.Message
}

func decode(f *File, r record, files []*File) (*item.Item, []diag.Message) {
	d := decoder{kind: r.kind, item: item.New(r.key, f.at(r.start))}
	d.fields, d.problems = f.fields(r)
	d.inherit(files)
	d.setType()
	d.setLanguage()
	d.setNames()
	d.setDates()
	d.setTitles()
	d.setNumbers()
	d.setPublication()
	d.setIdentifiers()
	return d.item, d.problems
}

// raw returns the first of some fields that has a value, as it is written.
func (d *decoder) raw(names ...string) string {
	for _, name := range names {
		if value := strings.TrimSpace(d.fields[name].value); value != "" {
			return value
		}
	}
	return ""
}

func (d *decoder) text(names ...string) rich.Text {
	for _, name := range names {
		if d.raw(name) == "" {
			continue
		}
		text, unknown := readTeX(d.raw(name))
		if unknown != "" {
			m := diag.BadEntry.Warningf(d.fields[name].pos, "the %s of %q has an unknown command, %s",
				name, d.item.Key, unknown)
			d.problems = append(d.problems, m.WithHint("write the words that it stands for"))
		}
		return text
	}
	return nil
}

// phrase returns a field that may hold one of BibLaTeX's keys in place of words.
func (d *decoder) phrase(name string) rich.Text {
	if words, ok := tables().phrases[d.raw(name)]; ok {
		return rich.Plain(words)
	}
	return d.text(name)
}

func (d *decoder) list(names ...string) rich.Text {
	var parts []rich.Text
	for _, part := range splitList(d.raw(names...)) {
		text, _ := readTeX(part)
		parts = append(parts, text)
	}
	return rich.Join("; ", parts...)
}

func (d *decoder) is(kinds ...string) bool { return slices.Contains(kinds, d.kind) }

func (d *decoder) setType() {
	d.item.Type = item.Type(tables().types[d.kind])
	switch subtype := d.raw("entrysubtype"); {
	case d.is("article") && (subtype == "magazine" || subtype == "newspaper"):
		d.item.Type = item.Type("article-" + subtype)
	case d.is("unpublished") && d.raw("eventtitle", "eventdate", "venue") != "":
		d.item.Type = "speech"
	}
	genre := d.phrase("type")
	if genre == nil && d.is("phdthesis", "mastersthesis") {
		genre = rich.Plain(tables().phrases[d.kind])
	}
	d.item.SetText("genre", genre)
}

func (d *decoder) setLanguage() {
	name := d.raw("langid", "hyphenation")
	tag := cmp.Or(tables().languages[strings.ToLower(name)], name)
	d.item.SetText(item.Language, rich.Verbatim(tag))
	d.english = tag == "" || strings.HasPrefix(tag, "en")
}

func (d *decoder) setNames() {
	options := strings.ReplaceAll(d.raw("options"), " ", "")
	keepParticle := strings.Contains(options, "useprefix") && !strings.Contains(options, "useprefix=false")
	add := func(v item.Variable, field string) {
		names := d.item.Names[v]
		for _, tex := range splitList(d.raw(field)) {
			if name := readName(tex, keepParticle); name != (item.Name{}) {
				names = append(names, name)
			}
		}
		d.item.SetNames(v, names)
	}
	add(item.Author, "author")
	add(item.Translator, "translator")
	add("container-author", "bookauthor")
	for _, field := range [...]string{"editor", "editora", "editorb", "editorc"} {
		role := item.Variable(d.raw(field + "type"))
		switch {
		case role.Class() == item.NameClass:
			add(role, field)
		case field == "editor":
			add(item.Editor, field)
		}
	}
}

func (d *decoder) setDates() {
	date := func(name string) item.Date {
		tex := d.raw(name)
		if strings.ContainsAny(tex, `\{`) {
			tex = plain(tex)
		}
		return item.ParseDate(tex)
	}
	issued := date("date")
	isDayOfMonth := issued.From.Year > 0 && issued.From.Year <= 31 && d.raw("year") != "" // a common slip
	if issued.IsZero() || isDayOfMonth {
		issued = date("year")
		if issued.Literal == "" && issued.From.Month == 0 && !issued.IsZero() {
			day, _ := strconv.Atoi(d.raw("day"))
			issued.From = item.NewDay(issued.From.Year, month(plain(d.raw("month"))), day)
		}
	}
	d.item.SetDate(item.Issued, issued)
	d.item.SetDate(item.Accessed, date("urldate"))
	d.item.SetDate("event-date", date("eventdate"))
	d.item.SetDate("original-date", date("origdate"))
}

func month(s string) int {
	if n, err := strconv.Atoi(s); err == nil {
		return n
	}
	return item.Month(s)
}

// title returns a title in sentence case, which is what CSL's styles expect.
func (d *decoder) title(name string) rich.Text {
	if !d.english {
		return d.text(name)
	}
	return d.text(name).FromTitleCase()
}

// fullTitle joins a title, such as that with the prefix "book", to its subtitle and its addition.
func fullTitle(prefix string, read func(name string) rich.Text) rich.Text {
	return rich.Join(". ", rich.Join(": ", read(prefix+"title"), read(prefix+"subtitle")), read(prefix+"titleaddon"))
}

func (d *decoder) isPart() bool {
	return d.is("inbook", "incollection", "inproceedings", "conference", "inreference", "bookinbook")
}

func (d *decoder) setTitles() {
	asWritten := func(name string) rich.Text { return d.text(name) }
	own, book, main := fullTitle("", d.title), fullTitle("book", d.title), fullTitle("main", d.title)
	container := rich.Join(": ", d.text("journaltitle", "journal"), d.text("journalsubtitle"))
	short := d.title("shorttitle")
	switch {
	case d.is("periodical"):
		own, container = fullTitle("issue", d.title), fullTitle("", asWritten)
	case d.isPart() && main != nil:
		container = main
		d.item.SetText("volume-title", book)
	case d.isPart() && book != nil:
		container = book
	case main != nil:
		d.item.SetText("volume-title", own)
		own, short = main, nil
	}
	if before, found := own.Before(":"); short == nil && found {
		short = before
	}
	d.item.SetText(item.Title, own)
	d.item.SetText("title-short", short)
	d.item.SetText("container-title", container)
	d.item.SetText("container-title-short", d.text("shortjournal"))
	d.item.SetText("original-title", d.title("origtitle"))
	d.item.SetText("event", d.title("eventtitle"))
	d.item.SetText("event-title", d.item.Texts["event"])
	d.item.SetText("collection-title", d.series())
}

func (d *decoder) isInJournal() bool {
	return d.is("article", "periodical", "suppperiodical", "review")
}

func (d *decoder) series() rich.Text {
	if n, err := strconv.Atoi(d.raw("series")); err == nil && n > 0 && d.isInJournal() {
		suffix := "th"
		if n%10 >= 1 && n%10 <= 3 && n%100/10 != 1 {
			suffix = [...]string{"st", "nd", "rd"}[n%10-1]
		}
		return rich.Plain(strconv.Itoa(n) + suffix + " series")
	}
	if _, isKey := tables().phrases[d.raw("series")]; isKey {
		return d.phrase("series")
	}
	return d.title("series")
}

func (d *decoder) setNumbers() {
	switch {
	case d.isInJournal():
		d.item.SetText("issue", rich.Join(", ", d.text("number"), d.text("issue")))
	case d.isPart(), strings.HasPrefix(d.kind, "mv"),
		d.is("book", "collection", "proceedings", "reference", "suppbook", "suppcollection"):
		d.item.SetText("collection-number", d.text("number"))
	default:
		d.item.SetText("number", d.text("number"))
	}
	d.item.SetText("volume", rich.Join(".", d.text("volume"), d.text("part")))
	d.item.SetText(item.Page, d.text("pages").Map(func(s string) string {
		return strings.ReplaceAll(strings.ReplaceAll(s, "–", "-"), "—", "-")
	}))
	d.item.SetText("chapter-number", d.text("chapter"))
	d.item.SetText("edition", d.text("edition"))
	d.item.SetText("version", d.text("version"))
	d.item.SetText(item.NumberOfPages, d.text("pagetotal"))
	d.item.SetText(item.NumberOfVolumes, d.text("volumes"))
	d.item.SetText(item.CitationLabel, d.text("shorthand"))
}

func (d *decoder) setPublication() {
	publisher := rich.Join("; ",
		d.list("school"), d.list("institution"), d.list("organization"), d.text("howpublished"), d.list("publisher"))
	d.item.SetText("publisher", publisher)
	place := item.Variable("publisher-place")
	if d.is("patent") {
		place = "jurisdiction"
	}
	d.item.SetText(place, d.list("address", "location"))
	d.item.SetText("event-place", d.text("venue"))
	d.item.SetText("original-publisher", d.list("origpublisher"))
	d.item.SetText("original-publisher-place", d.list("origlocation"))
	d.item.SetText("status", d.phrase("pubstate"))

	// Few styles print these, and reference managers leave all manner of TeX in them, so it draws no warning.
	quiet := func(names ...string) rich.Text {
		text, _ := readTeX(d.raw(names...))
		return text
	}
	d.item.SetText("note", rich.Join(". ", quiet("note"), quiet("addendum")))
	d.item.SetText("annote", quiet("annotation", "annote"))
	d.item.SetText("abstract", quiet("abstract"))
	d.item.SetText("keyword", quiet("keywords"))
}

func (d *decoder) setIdentifiers() {
	for _, v := range [...]item.Variable{item.DOI, item.URL, item.PMID, item.PMCID, "ISBN", "ISSN"} {
		d.item.SetText(v, rich.Verbatim(unescape(oneLine(d.raw(strings.ToLower(string(v)))))))
	}
	d.item.SetText("call-number", d.text("library"))
	archive, eprint := archiveAddress(d.raw("eprinttype", "archiveprefix")), unescape(d.raw("eprint"))
	if d.raw("url") == "" && archive != "" && eprint != "" {
		d.item.SetText(item.URL, rich.Verbatim(archive+eprint))
	}
}

func archiveAddress(name string) string {
	switch strings.ToLower(name) {
	case "arxiv":
		return "https://arxiv.org/abs/"
	case "jstor":
		return "https://www.jstor.org/stable/"
	case "pubmed":
		return "https://www.ncbi.nlm.nih.gov/pubmed/"
	case "googlebooks":
		return "https://books.google.com?id="
	case "hdl":
		return "https://hdl.handle.net/"
	}
	return ""
}
