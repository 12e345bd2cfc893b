// Package preview shows a document's pages in a browser, drawn as SVG from the display lists that
// the PDF is written from. It never opens a file.
package preview

import (
	"bytes"
	"context"
	"embed"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/parallel"
)

//go:embed assets
var assets embed.FS

const (
	// policy lets a page load only what this server has, and run no script but the viewer's.
	policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
		"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"
	// immutable is for what is named by its content.
	immutable     = "private, max-age=86400, immutable"
	headerTimeout = 10 * time.Second
)

// Update is the outcome of a build. After a failed one, Document and PDF are nil, and the last good
// ones stay on show. Its pages and origins must not change afterwards.
type Update struct {
	Document *paged.Document
	PDF      []byte
	Messages []Message
}

// Message is a warning or an error.
type Message struct {
	Severity     diag.Severity
	Code         string
	File         string
	Line, Column int // from 1, the column in characters; 0 if unknown
	Text, Hint   string
	Source       string // the text of the line, or a part of it
	Caret        int    // where the column is in Source, from 1
}

// Server is the preview's HTTP handler. It is safe for concurrent use.
type Server struct {
	// Editor must be set before the server starts.
	Editor Editor

	mux *http.ServeMux

	mu      sync.Mutex
	current *version
}

// version is what the server shows between two updates.
type version struct {
	edition  *edition // of the last good build
	pdf      []byte
	history  history
	state    func() []byte
	replaced chan struct{}
}

// New returns a server that is waiting for its first build.
func New() *Server {
	s := &Server{mux: http.NewServeMux()}
	s.current = newVersion(version{edition: newEdition(&paged.Document{})}, waiting, nil)
	s.mux.Handle("GET /{$}", asset("index.html", "text/html; charset=utf-8"))
	for _, script := range []string{"viewer.js", "pages.js", "words.js", "source.js"} {
		s.mux.Handle("GET /"+script, asset(script, "text/javascript; charset=utf-8"))
	}
	s.mux.Handle("GET /viewer.css", asset("viewer.css", "text/css; charset=utf-8"))
	s.mux.Handle("GET /icon.svg", asset("icon.svg", "image/svg+xml"))
	s.mux.HandleFunc("GET /events", s.serveEvents)
	s.mux.HandleFunc("GET /page/{hash}", s.servePage)
	s.mux.HandleFunc("GET /words", s.serveWords)
	s.mux.HandleFunc("GET /source", s.serveSource)
	s.mux.HandleFunc("GET /image/{name}", s.serveImage)
	s.mux.HandleFunc("GET /document.pdf", s.servePDF)
	return s
}

// newVersion shows the pages of good, which is the last good build.
func newVersion(good version, status status, messages []Message) *version {
	v := &version{edition: good.edition, pdf: good.pdf, history: good.history, replaced: make(chan struct{})}
	v.state = sync.OnceValue(func() []byte { return encodeState(v.edition, v.history, status, messages) })
	return v
}

// Update tells every open browser of a build. No build may run meanwhile. A page is drawn when a
// browser asks for it.
func (s *Server) Update(u Update) {
	s.mu.Lock()
	defer s.mu.Unlock()
	old := s.current
	if u.Document == nil {
		s.current = newVersion(*old, failed, u.Messages)
	} else {
		good := version{edition: newEdition(u.Document), pdf: u.PDF, history: old.history.after(u.Document)}
		s.current = newVersion(good, built, u.Messages)
	}
	close(old.replaced)
}

func (s *Server) version() *version {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.current
}

// Serve answers on l until ctx ends, and then returns nil. It closes l.
func (s *Server) Serve(ctx context.Context, l net.Listener) error {
	server := &http.Server{Handler: s, ReadHeaderTimeout: headerTimeout}
	defer server.Close()
	ended := parallel.Go(func() error { return server.Serve(l) })
	select {
	case err := <-ended:
		return fmt.Errorf("serving the preview: %w", err)
	case <-ctx.Done():
		server.Close()
		if err := <-ended; !errors.Is(err, http.ErrServerClosed) {
			return fmt.Errorf("serving the preview: %w", err)
		}
		return nil
	}
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	h := w.Header()
	h.Set("Content-Security-Policy", policy)
	h.Set("Cross-Origin-Resource-Policy", "same-origin")
	h.Set("X-Content-Type-Options", "nosniff")
	h.Set("Referrer-Policy", "no-referrer")
	h.Set("Cache-Control", "no-store")
	if !namesThisServer(r) {
		http.Error(w, "The preview answers only to localhost and to its own IP address.", http.StatusForbidden)
		return
	}
	s.mux.ServeHTTP(w, r)
}

// namesThisServer checks the Host header. Otherwise any web site could read the document, by
// making its own name resolve to this machine.
func namesThisServer(r *http.Request) bool {
	host := (&url.URL{Host: r.Host}).Hostname()
	named, err := netip.ParseAddr(host)
	if err != nil {
		return strings.EqualFold(host, "localhost")
	}
	local, _ := r.Context().Value(http.LocalAddrContextKey).(*net.TCPAddr)
	return named.IsLoopback() || named.IsUnspecified() || local != nil && local.AddrPort().Addr().Unmap() == named.Unmap()
}

func asset(name, contentType string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		data, _ := assets.ReadFile("assets/" + name) // the names are constants
		send(w, contentType, data)
	}
}

func send(w http.ResponseWriter, contentType string, data []byte) {
	w.Header().Set("Content-Type", contentType)
	w.Header().Set("Content-Length", strconv.Itoa(len(data)))
	_, _ = w.Write(data) // a browser may leave at any time
}

// serveEvents sends the whole state now and after each update. A slow browser skips some.
func (s *Server) serveEvents(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	_, _ = io.WriteString(w, "retry: 500\n\n") // a failure shows at the next write
	for {
		v := s.version()
		if _, err := fmt.Fprintf(w, "data: %s\n\n", v.state()); err != nil || http.NewResponseController(w).Flush() != nil {
			return
		}
		select {
		case <-v.replaced:
		case <-r.Context().Done():
			return
		}
	}
}

func (s *Server) servePage(w http.ResponseWriter, r *http.Request) {
	e, hash := s.version().edition, r.PathValue("hash")
	page, ok := e.pages[hash]
	if !ok {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Cache-Control", immutable)
	send(w, "image/svg+xml", renderPage(page, hash, e.links))
}

func (s *Server) serveImage(w http.ResponseWriter, r *http.Request) {
	image, ok := s.version().edition.images[r.PathValue("name")]
	if !ok {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Cache-Control", immutable)
	send(w, image.contentType, image.data)
}

func (s *Server) servePDF(w http.ResponseWriter, r *http.Request) {
	pdf := s.version().pdf
	if pdf == nil {
		http.Error(w, "No build has succeeded yet.", http.StatusNotFound)
		return
	}
	// Browsers show a PDF through a viewer of their own, which the strict policy would block.
	w.Header().Set("Content-Security-Policy", "frame-ancestors 'none'")
	w.Header().Set("Content-Type", "application/pdf")
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(pdf))
}
