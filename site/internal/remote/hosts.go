package remote

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"strconv"
	"sync"
	"syscall"
	"time"
)

const (
	// GiveUpFor is how long a host that has failed is left alone.
	GiveUpFor = time.Minute
	// usualWait is the pause after "too many requests" if the server names none, and maxWait the longest.
	usualWait = time.Second
	maxWait   = 10 * time.Second
)

// hosts remembers how servers have behaved, so that one which is down or overloaded delays a build
// once, and not once for each of its images. The zero value is ready.
type hosts struct {
	mu     sync.Mutex
	byName map[string]*host
}

// host has the last time of each event.
type host struct {
	answered  time.Time
	foundDead time.Time
	stillBusy time.Time // after the pause that it had asked for
}

func (h *hosts) with(name string, use func(*host)) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.byName == nil {
		h.byName = map[string]*host{}
	}
	if h.byName[name] == nil {
		h.byName[name] = new(host)
	}
	use(h.byName[name])
}

func (h *hosts) checkAlive(name string) (err error) {
	h.with(name, func(s *host) {
		if time.Since(s.foundDead) < GiveUpFor {
			err = fmt.Errorf("%s does not answer", name)
		}
	})
	return err
}

func (h *hosts) noteAnswer(name string) {
	h.with(name, func(s *host) { s.answered, s.foundDead = time.Now(), time.Time{} })
}

// noteSilence blames the one address, and not the host, if that has answered another meanwhile.
func (h *hosts) noteSilence(name string, since time.Time) {
	h.with(name, func(s *host) {
		if s.answered.Before(since) {
			s.foundDead = time.Now()
		}
	})
}

// isSilence reports whether a request failed by waiting in vain. A refusal costs no time, so it is
// better met again, with its own reason.
func isSilence(ctx context.Context, err error) bool {
	if ctx.Err() != nil {
		return errors.Is(ctx.Err(), context.DeadlineExceeded)
	}
	_, unresolved := errors.AsType[*net.DNSError](err)
	failure, ok := errors.AsType[*net.OpError](err)
	return unresolved || ok && failure.Op == "dial" && !errors.Is(err, syscall.ECONNREFUSED)
}

// busyError is the answer "too many requests".
type busyError struct {
	host string
	wait time.Duration
}

func (*busyError) Error() string { return "the server answered 429 Too Many Requests" }

// retryAfter reads the pause that a server asks for, in seconds or as a date.
func retryAfter(header http.Header) time.Duration {
	value, wait := header.Get("Retry-After"), usualWait
	if seconds, err := strconv.ParseUint(value, 10, 32); err == nil {
		wait = time.Duration(seconds) * time.Second
	} else if date, err := http.ParseTime(value); err == nil {
		wait = time.Until(date)
	}
	return min(max(wait, 0), maxWait)
}

// awaitTurn pauses as a busy host asks, and reports whether to try again.
func (h *hosts) awaitTurn(ctx context.Context, busy *busyError) bool {
	var hopeless bool
	h.with(busy.host, func(s *host) { hopeless = time.Since(s.stillBusy) < GiveUpFor })
	if hopeless {
		return false
	}
	select {
	case <-time.After(busy.wait):
		return true
	case <-ctx.Done():
		return false
	}
}

func (h *hosts) stopWaitingFor(name string) {
	h.with(name, func(s *host) { s.stillBusy = time.Now() })
}
