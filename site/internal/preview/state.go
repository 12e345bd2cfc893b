package preview

import (
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
)

const (
	maxMessages   = 500
	sourceContext = 80 // characters shown on each side of a message's column
)

type status string

const (
	waiting status = "waiting"
	built   status = "built"
	failed  status = "failed"
)

// state is what the viewer is told after each build.
type state struct {
	Status   status        `json:"status"`
	Title    string        `json:"title"`
	Lang     string        `json:"lang"`
	Pages    []pageInfo    `json:"pages"`
	Outline  []outlineItem `json:"outline"`
	Messages []messageInfo `json:"messages"`
	Errors   int           `json:"errors"`
	Warnings int           `json:"warnings"`
	Notes    int           `json:"notes"`
	Edit     *editInfo     `json:"edit,omitempty"`
}

type pageInfo struct {
	Hash   string  `json:"hash"`
	Label  string  `json:"label"`
	Width  unit.Pt `json:"width"`
	Height unit.Pt `json:"height"`
	Words  string  `json:"words"` // names its text layer
	List   bool    `json:"list"`  // it has a part of the contents or the index
}

type outlineItem struct {
	Title string `json:"title"`
	Depth int    `json:"depth"`
	Page  int    `json:"page"` // from 1
	Y     int    `json:"y"`
}

type messageInfo struct {
	Error bool   `json:"error"`
	Note  bool   `json:"note"`
	Code  string `json:"code"`
	Place string `json:"place"`
	Text  string `json:"text"`
	Hint  string `json:"hint"`
	Line  int    `json:"line"`
	// Source is the line before the column, the character there, and the rest.
	Source [3]string `json:"source"`
}

func encodeState(e *edition, h history, status status, messages []Message) []byte {
	d := e.document
	s := state{Status: status, Title: d.Title, Lang: d.Lang, Pages: []pageInfo{}, Messages: []messageInfo{}}
	lists := e.listPages()
	for i, page := range d.Pages {
		s.Pages = append(s.Pages, pageInfo{
			Hash: e.hashes[i], Label: label(page.Label), Words: e.layerNames[i], List: lists[i],
			Width: unit.Pt(finite(float64(page.Width))), Height: unit.Pt(finite(float64(page.Height))),
		})
	}
	s.Edit = e.shownEdit(h)
	s.Outline = e.outline
	errorsFirst := func(a, b Message) int { return cmp.Compare(b.Severity, a.Severity) }
	for _, m := range slices.SortedStableFunc(slices.Values(messages), errorsFirst) {
		switch m.Severity {
		case diag.Error:
			s.Errors++
		case diag.Note:
			s.Notes++
		default:
			s.Warnings++
		}
		if len(s.Messages) < maxMessages {
			s.Messages = append(s.Messages, messageInfo{
				Error: m.Severity == diag.Error, Note: m.Severity == diag.Note, Code: m.Code,
				Place: m.place(), Text: m.Text, Hint: m.Hint, Line: m.Line, Source: m.excerpt(),
			})
		}
	}
	encoded, _ := json.Marshal(s) // it holds only strings and finite numbers
	return encoded
}

func appendOutline(items []outlineItem, bookmarks []paged.Bookmark, depth int) []outlineItem {
	for _, b := range bookmarks {
		if b.Dest != nil {
			items = append(items, outlineItem{b.Title, depth, b.Dest.Page + 1, int(b.Dest.Y)})
		}
		items = appendOutline(items, b.Kids, depth+1)
	}
	return items
}

func label(l paged.Label) string {
	switch l.Style {
	case paged.Cover:
		return "cover"
	case paged.Roman:
		var text strings.Builder
		numerals, n := strings.Fields("m cm d cd c xc l xl x ix v iv i"), l.Number
		for i, value := range []int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1} {
			for ; n >= value; n -= value {
				text.WriteString(numerals[i])
			}
		}
		return text.String()
	default:
		return strconv.Itoa(l.Number)
	}
}

func (m Message) place() string {
	place := m.File
	if m.Line > 0 {
		place += ":" + strconv.Itoa(m.Line)
		if m.Column > 0 {
			place += ":" + strconv.Itoa(m.Column)
		}
	}
	return place
}

func (m Message) excerpt() (parts [3]string) {
	before, i := []rune(nil), 0
	var after []rune
	for _, r := range m.Source {
		switch i++; {
		case i < m.Caret-sourceContext:
			parts[0] = "…"
		case i < m.Caret:
			before = append(before, r)
		case i == m.Caret:
			parts[1] = string(r)
		case len(after) == sourceContext:
			return [3]string{parts[0] + string(before), parts[1], string(after) + "…"}
		default:
			after = append(after, r)
		}
	}
	return [3]string{parts[0] + string(before), parts[1], string(after)}
}
