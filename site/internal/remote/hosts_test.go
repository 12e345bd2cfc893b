package remote

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/mdtype/mdtype/site/internal/diskcache"
)

func TestAddressesAreEncodedAsInABrowser(t *testing.T) {
	base := serve(t, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/moved" {
			w.Header().Set("Location", "/50% off?to=a b")
			w.WriteHeader(http.StatusFound)
		}
		fmt.Fprint(w, r.RequestURI)
	})
	for written, want := range map[string]string{
		"/b?label=a b&c=<é>": "/b?label=a%20b&c=%3C%C3%A9%3E",
		"/cov-100%-green%":   "/cov-100%25-green%25",
		"/a%2Fb|c d%20e":     "/a%2Fb%7Cc%20d%20e",
		"/港.png#100%":        "/%E6%B8%AF.png",
		`\a\..\b/./c?d\e%`:   `/b/c?d\e%`,
		"/a\n/b//c:d":        "/a/b//c:d",
		"?x=//y z":           "/?x=//y%20z",
		"/moved":             "/50%25%20off?to=a%20b",
	} {
		if got, err := new(Fetcher).Fetch(t.Context(), base+written); string(got) != want {
			t.Errorf("%q was sent as %q, want %q: %v", written, got, want, err)
		}
	}
}

func TestOnlyWhatIsWantedIsCached(t *testing.T) {
	var answer atomic.Value
	address := serve(t, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, answer.Load()) })
	errPage := errors.New("a page")
	f := &Fetcher{CacheDir: t.TempDir(), Check: func(body []byte) error {
		if string(body) == "page" {
			return errPage
		}
		return nil
	}}
	check := func(served, want string, wantErr error) {
		t.Helper()
		answer.Store(served)
		if got, err := f.Fetch(t.Context(), address); string(got) != want || !errors.Is(err, wantErr) {
			t.Errorf("served %q: got %q, %v", served, got, err)
		}
	}
	cache, key := diskcache.Dir(f.CacheDir), diskcache.NewKey("remote", address)
	cache.Put(key, []byte("page"))
	check("page", "", errPage)
	check("image", "image", nil)
	cache.Redate(key, time.Now().Add(-2*freshFor))
	check("page", "image", nil)
	check("newer image", "newer image", nil)
}

func TestBusyServerIsAskedOnceMore(t *testing.T) {
	var requests atomic.Int32
	base := serve(t, func(w http.ResponseWriter, _ *http.Request) {
		if requests.Add(1) != 2 {
			w.Header().Set("Retry-After", "0")
			w.WriteHeader(http.StatusTooManyRequests)
		}
	})
	f := new(Fetcher)
	for i, wantRequests := range []int32{2, 4, 5} {
		_, err := f.Fetch(t.Context(), fmt.Sprint(base, "/", i))
		if (err == nil) != (i == 0) || requests.Load() != wantRequests {
			t.Errorf("image %d: %v after %d requests", i, err, requests.Load())
		}
	}
}

func TestRetryAfter(t *testing.T) {
	for value, want := range map[string]time.Duration{
		"": usualWait, "-1": usualWait, "3": 3 * time.Second, "86400": maxWait,
		"Mon, 01 Jan 2001 00:00:00 GMT": 0, "Fri, 01 Jan 2100 00:00:00 GMT": maxWait,
	} {
		if got := retryAfter(http.Header{"Retry-After": {value}}); got != want {
			t.Errorf("%q: got %v, want %v", value, got, want)
		}
	}
}

func TestSilentHostIsWaitedForOnce(t *testing.T) {
	base := serve(t, func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() })
	f := &Fetcher{Timeout: 50 * time.Millisecond}
	for i, want := range []string{"took more than 50ms", "does not answer", "does not answer"} {
		if _, err := f.Fetch(t.Context(), fmt.Sprint(base, "/", i)); err == nil || !strings.HasSuffix(err.Error(), want) {
			t.Errorf("image %d: %v", i, err)
		}
	}
}

func TestOneSlowAddressDoesNotCondemnItsHost(t *testing.T) {
	var known hosts
	asked := time.Now()
	known.noteAnswer("a")
	known.noteSilence("a", asked)
	if err := known.checkAlive("a"); err != nil {
		t.Error(err)
	}
}
