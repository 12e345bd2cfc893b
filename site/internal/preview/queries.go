package preview

import (
	"encoding/json"
	"net/http"
	"strconv"
	"strings"
)

// mostLayers is how many pages' text one request may ask for.
const mostLayers = 100

func sendJSON[T sourceInfo | map[string][]*textBlock](w http.ResponseWriter, value T) {
	encoded, _ := json.Marshal(value) // it holds only strings and finite numbers
	send(w, "application/json", encoded)
}

// serveWords answers with the text layers that the query names. It leaves out those that a newer build has replaced.
func (s *Server) serveWords(w http.ResponseWriter, r *http.Request) {
	e, layers := s.version().edition, map[string][]*textBlock{}
	for name := range strings.SplitSeq(r.URL.Query().Get("names"), ",") {
		if page, ok := e.layers[name]; ok && len(layers) < mostLayers {
			layers[name] = e.textLayer(page)
		}
	}
	sendJSON(w, layers)
}

// sourceInfo is where something on a page comes from. It is empty for what no line has made.
type sourceInfo struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
	URL    string `json:"url"` // empty without an editor
}

// serveSource answers for the point x, y of a page, which is counted from 1. Positions are no part of a
// page's drawing, so an edit above it leaves the drawing in the browser's cache.
func (s *Server) serveSource(w http.ResponseWriter, r *http.Request) {
	e, query := s.version().edition, r.URL.Query()
	page, _ := strconv.Atoi(query.Get("page"))
	x, errX := strconv.ParseFloat(query.Get("x"), 64)
	y, errY := strconv.ParseFloat(query.Get("y"), 64)
	if page < 1 || page > len(e.hashes) || errX != nil || errY != nil {
		http.Error(w, "The query needs a page of the document, and x and y in points.", http.StatusBadRequest)
		return
	}
	var info sourceInfo
	if pos, ok := e.sourceAt(page-1, finite(x), finite(y)); ok {
		info.File = pos.File.Name
		info.Line, info.Column, _ = pos.Place()
		info.URL = s.Editor.address(info.File, info.Line, info.Column)
	}
	sendJSON(w, info)
}
