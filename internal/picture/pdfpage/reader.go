package pdfpage

import (
	"bytes"
	"errors"
	"fmt"
)

// maxChain bounds the objects that are being read at once, each needed by the one before.
const maxChain = 16

var errIndex = errors.New("its index of objects cannot be read")

// location is where an object is: at an offset in the file, or inside an object stream.
type location struct {
	free      bool
	offset    int
	container int
}

// reader finds a file's objects. It keeps the first fault and returns null from then on, so
// that its callers can follow references without a check at each step.
type reader struct {
	data       []byte
	trailer    object
	index      map[int]location
	objects    map[int]object
	containers map[int]container
	chain      int
	budget     budget
	err        error
}

// container is a decoded object stream, and where each object starts in it.
type container struct {
	data    []byte
	offsets map[int]int
}

func newReader(data []byte) *reader {
	r := &reader{data: data, index: map[int]location{}, objects: map[int]object{}, containers: map[int]container{}, budget: maxBytes}
	const marker = "startxref"
	at := bytes.LastIndex(data, []byte(marker))
	if at < 0 {
		r.fail(errors.New("it is cut short"))
		return r
	}
	offset, ok := r.lexer(data, at+len(marker)).integer()
	// Newer sections come first, and the first entry for an object stands.
	for seen := map[int]bool{}; ok && !seen[offset] && r.err == nil; {
		seen[offset] = true
		trailer := r.section(offset)
		if r.trailer.kind == null {
			r.trailer = trailer
		}
		previous := trailer.get("/Prev")
		offset, ok = previous.int(), previous.int() > 0
	}
	if r.trailer.kind == null {
		r.fail(errIndex)
	}
	return r
}

func (r *reader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *reader) lexer(data []byte, at int) *lexer {
	return &lexer{data, min(max(at, 0), len(data)), &r.budget}
}

// section reads a cross-reference table or stream, and returns its trailer.
func (r *reader) section(offset int) object {
	l := r.lexer(r.data, offset)
	if !l.accept("xref") {
		return r.indexStream(offset)
	}
	var free []int
	for !l.accept("trailer") {
		first, ok1 := l.integer()
		count, ok2 := l.integer()
		for i := 0; i < count && ok1 && ok2; i++ {
			var at int
			at, ok1 = l.integer()
			_, ok2 = l.integer()
			if l.accept("n") && at > 0 {
				r.note(first+i, location{offset: at})
			} else if l.accept("f") {
				free = append(free, first+i)
			}
		}
		if !ok1 || !ok2 || !r.budget.spend(1) {
			r.fail(errIndex)
			return object{}
		}
	}
	trailer, err := l.object(0)
	r.fail(err)
	// A file for both old and new readers lists its compressed objects as free in the table.
	if hidden := trailer.get("/XRefStm"); hidden.kind == number {
		r.indexStream(hidden.int())
	}
	for _, n := range free {
		r.note(n, location{free: true})
	}
	return trailer
}

func (r *reader) note(n int, at location) {
	if !r.budget.spend(objectCost) {
		r.fail(errTooLarge)
	} else if _, known := r.index[n]; !known {
		r.index[n] = at
	}
}

func (r *reader) indexStream(offset int) object {
	_, s, err := r.indirect(offset)
	if err != nil || s.get("/Type").word != "/XRef" || len(s.get("/W").items) != 3 {
		r.fail(errIndex)
		return object{}
	}
	rows, widths, ranges := r.decode(s), s.get("/W").items, s.get("/Index").items
	if ranges == nil {
		ranges = []object{numberOf(0), s.get("/Size")}
	}
	for ; len(ranges) >= 2; ranges = ranges[2:] {
		for i := 0; i < ranges[1].int() && r.err == nil; i++ {
			var field [3]int
			for j, w := range widths {
				if w.int() < 0 || w.int() > len(rows) {
					r.fail(errIndex)
					return s
				}
				for _, b := range rows[:w.int()] {
					field[j] = field[j]<<8 | int(b)
				}
				rows = rows[w.int():]
			}
			at := location{free: true}
			if field[0] == 1 || widths[0].int() == 0 {
				at = location{offset: field[1]}
			} else if field[0] == 2 {
				at = location{container: field[1]}
			}
			r.note(ranges[0].int()+i, at)
		}
	}
	return s
}

// indirect reads the numbered object at an offset in the file.
func (r *reader) indirect(offset int) (int, object, error) {
	l := r.lexer(r.data, offset)
	n, ok1 := l.integer()
	if _, ok2 := l.integer(); !ok1 || !ok2 || !l.accept("obj") {
		return 0, object{}, errSyntax
	}
	o, err := l.member(0)
	if err != nil || o.kind != dictionary || !l.accept("stream") {
		return n, o, err
	}
	body := bytes.TrimPrefix(bytes.TrimPrefix(l.rest(), []byte("\r")), []byte("\n"))
	length := r.get(o, "/Length").int()
	if length < 0 || length > len(body) || !r.lexer(body, length).accept("endstream") {
		if length = bytes.Index(body, []byte("endstream")); length < 0 {
			return n, o, errSyntax
		}
	}
	r.budget.spend(length)
	o.kind, o.data = stream, body[:length]
	return n, o, nil
}

func (r *reader) get(o object, key string) object {
	r.budget.spend(len(o.entries))
	return r.resolve(o.get(key))
}

// resolve follows a reference. One to an object that does not exist gives null.
func (r *reader) resolve(o object) object {
	if o.kind != reference {
		return o
	}
	n := o.int()
	if known, ok := r.objects[n]; ok {
		return known
	}
	at, ok := r.index[n]
	if r.chain == maxChain {
		r.fail(errors.New("its objects refer to each other in a circle"))
	}
	if !ok || at.free || r.err != nil {
		return object{}
	}
	r.chain++
	o, err := r.load(n, at)
	if err != nil {
		r.fail(fmt.Errorf("object %d: %w", n, err))
	}
	o = r.resolve(o)
	r.chain--
	r.objects[n] = o
	return o
}

func (r *reader) load(n int, at location) (object, error) {
	if at.container == 0 {
		found, o, err := r.indirect(at.offset)
		if err == nil && found != n {
			err = errIndex
		}
		return o, err
	}
	c, ok := r.containers[at.container]
	if !ok {
		s := r.resolve(object{kind: reference, number: float64(at.container)})
		c = container{r.decode(s), map[int]int{}}
		l, first := r.lexer(c.data, 0), r.get(s, "/First").int()
		for range r.get(s, "/N").int() {
			member, ok1 := l.integer()
			offset, ok2 := l.integer()
			if !ok1 || !ok2 || !r.budget.spend(objectCost) {
				return object{}, errSyntax
			}
			c.offsets[member] = first + offset
		}
		r.containers[at.container] = c
	}
	offset, ok := c.offsets[n]
	if !ok {
		return object{}, errIndex
	}
	return r.lexer(c.data, offset).member(0)
}
