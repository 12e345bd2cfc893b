// Package remote fetches the images that a document names by URL.
//
// Documents may come from strangers, so every fetch is bounded in time, size and redirects, carries no
// cookies, and never connects to a link-local address.
package remote

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"sync"
	"time"

	"github.com/mdtype/mdtype/site/internal/diskcache"
)

const (
	// DefaultTimeout lets a large photograph arrive over a slow line.
	DefaultTimeout = 30 * time.Second
	// DefaultMaxBytes is above any image that is meant for a web page.
	DefaultMaxBytes = 32 << 20

	// maxRedirects is enough for a short link to a code host to its content network.
	maxRedirects = 5
	// maxConnections spares a host from which a page takes hundreds of images.
	maxConnections = 6
	// connectTimeout is how long a host may take to accept a connection.
	connectTimeout = 10 * time.Second
	// freshFor is how long a cached copy is used without asking the server again.
	freshFor = 24 * time.Hour
	// idleTimeout lets the images of one build share connections, and closes them soon after.
	idleTimeout = 5 * time.Second
)

// A Fetcher downloads files. The zero value is ready and caches nothing. It is safe for concurrent use.
type Fetcher struct {
	CacheDir string        // where copies are kept between runs; none if empty
	Timeout  time.Duration // for one file, with its redirects; DefaultTimeout if zero
	MaxBytes int64         // for one file, after decompression; DefaultMaxBytes if zero
	// Check, if it is not nil, says why an answer is not what was wanted. That counts as the server's failure.
	Check func(body []byte) error

	once   sync.Once
	client *http.Client
	hosts  hosts
}

// Fetch returns the file at an http or https URL. A URL that starts with "//" is taken as https.
// A cached copy is used for a day, and after that whenever the server fails to give a new one.
// Errors do not repeat the URL.
func (f *Fetcher) Fetch(ctx context.Context, address string) ([]byte, error) {
	u, err := parse(address)
	if err != nil {
		return nil, withoutURL(err)
	}
	if err := checkURL(u); err != nil {
		return nil, err
	}

	cache, key := diskcache.Dir(f.CacheDir), diskcache.NewKey("remote", u.String())
	cached, stored, found := cache.Get(key)
	found = found && int64(len(cached)) <= f.maxBytes() && f.check(cached) == nil
	if found && time.Since(stored) < freshFor {
		return cached, nil
	}

	body, err := f.download(ctx, u)
	if busy, ok := errors.AsType[*busyError](err); ok && f.hosts.awaitTurn(ctx, busy) {
		body, err = f.download(ctx, u)
		if busy, ok := errors.AsType[*busyError](err); ok {
			f.hosts.stopWaitingFor(busy.host)
		}
	}
	if err == nil {
		err = f.check(body)
	}
	switch {
	case err == nil:
		cache.Put(key, body)
		return body, nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case found:
		cache.Redate(key, time.Now().Add(-freshFor)) // It may be the last copy, so it must not age out.
		return cached, nil
	}
	return nil, withoutURL(err)
}

func (f *Fetcher) check(body []byte) error {
	if f.Check == nil {
		return nil
	}
	return f.Check(body)
}

func (f *Fetcher) maxBytes() int64 { return cmp.Or(f.MaxBytes, DefaultMaxBytes) }

func (f *Fetcher) download(ctx context.Context, u *url.URL) ([]byte, error) {
	timeout := cmp.Or(f.Timeout, DefaultTimeout)
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	body, err := f.get(ctx, u)
	if err != nil && ctx.Err() != nil {
		return nil, fmt.Errorf("the download took more than %v", timeout)
	}
	return body, err
}

func (f *Fetcher) get(ctx context.Context, u *url.URL) ([]byte, error) {
	f.once.Do(func() { f.client = newClient(&f.hosts) })
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, u.String(), nil)
	if err != nil {
		return nil, err
	}
	request.Header.Set("User-Agent", "mdtype")
	// Naming the formats keeps image services from answering with AVIF.
	request.Header.Set("Accept", "image/svg+xml, image/png, image/jpeg, image/gif, image/webp, application/pdf, */*;q=0.1")
	response, err := f.client.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if response.StatusCode == http.StatusTooManyRequests {
		return nil, &busyError{response.Request.URL.Host, retryAfter(response.Header)}
	}
	if code := response.StatusCode; code != http.StatusOK {
		return nil, fmt.Errorf("the server answered %d %s", code, http.StatusText(code))
	}

	limit := f.maxBytes()
	if response.ContentLength <= limit {
		body, err := io.ReadAll(io.LimitReader(response.Body, limit+1))
		if err != nil || int64(len(body)) <= limit {
			return body, err
		}
	}
	return nil, fmt.Errorf("the file is larger than %d bytes", limit)
}

// newClient makes a client that uses no proxy, since a proxy would connect where checkDial cannot see.
func newClient(known *hosts) *http.Client {
	dialer := &net.Dialer{Control: checkDial, Timeout: connectTimeout}
	return &http.Client{
		Transport: transport{known, &http.Transport{
			DialContext:       dialer.DialContext,
			ForceAttemptHTTP2: true,
			MaxConnsPerHost:   maxConnections,
			IdleConnTimeout:   idleTimeout,
		}},
		CheckRedirect: func(next *http.Request, via []*http.Request) error {
			if len(via) > maxRedirects {
				return fmt.Errorf("more than %d redirects", maxRedirects)
			}
			return checkURL(next.URL)
		},
	}
}

// transport sees each request of a chain of redirects.
type transport struct {
	hosts *hosts
	next  http.RoundTripper
}

// RoundTrip implements http.RoundTripper.
func (t transport) RoundTrip(request *http.Request) (*http.Response, error) {
	host, start := request.URL.Host, time.Now()
	if err := t.hosts.checkAlive(host); err != nil {
		return nil, err
	}
	response, err := t.next.RoundTrip(request)
	if err != nil {
		if isSilence(request.Context(), err) {
			t.hosts.noteSilence(host, start)
		}
		return nil, err
	}
	t.hosts.noteAnswer(host)
	if location := response.Header.Get("Location"); location != "" {
		response.Header.Set("Location", encode(location))
	}
	return response, nil
}

// withoutURL drops the URL that net/url and net/http put in front of their errors.
func withoutURL(err error) error {
	if e, ok := errors.AsType[*url.Error](err); ok {
		return e.Err
	}
	return err
}
