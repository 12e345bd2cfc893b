package tables

import (
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
)

// addCell adds the element of a cell to its row. An empty cell heads nothing, wherever it stands.
func addCell(row *tag.Element, cell gridCell, headsColumns bool) *tag.Element {
	element := row.Add(tag.Standard("TD"))
	if place := &cell.place; place.ColSpan > 1 || place.RowSpan > 1 {
		element.Extra = &tag.Extra{ColSpan: place.ColSpan, RowSpan: place.RowSpan}
	}
	switch source := cell.source; {
	case source == nil || !hasContent(*source):
		return element
	case source.Scope == doc.ScopeRow:
		element.Class = tag.RowHeader
	case source.Scope == doc.ScopeColumn || headsColumns:
		element.Class = tag.ColumnHeader
	case source.Header:
		element.Class = tag.RowHeader
	default:
		return element
	}
	element.Type = tag.Standard("TH")
	return element
}

// onlyHeaders reports whether a row has nothing but headers, after a corner that may be empty.
// They are then those of the columns, as in HTML.
func onlyHeaders(row []gridCell) bool {
	for i, cell := range row {
		isCorner := i == 0 && (cell.source == nil || !hasContent(*cell.source))
		if !isCorner && (cell.source == nil || !cell.source.Header) {
			return false
		}
	}
	return true
}
