// Package files is a build's only way to its inputs. It keeps documents inside their root, refuses
// what is not a regular file, and remembers between builds what has not changed.
package files

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"
	"time"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/source"
	"github.com/mdtype/mdtype/site/internal/memo"
)

// MaxBinarySize is the most bytes that an image or a font may have.
const MaxBinarySize = 256 << 20

// clockGrain is the coarsest step of any file system's times. A file that was read sooner than
// this after its last change could change again and keep its time.
const clockGrain = 2 * time.Second

var (
	errFolder  = errors.New("it is a folder")
	errSpecial = errors.New("it is not a regular file")
	errChanged = errors.New("it changed while it was being read")
)

// Reader reads for one build, and is safe for concurrent use. Its errors do not repeat the path.
type Reader struct {
	FS    fs.FS
	Cache *Cache
	// Messages gets the warnings from decoding text.
	Messages *diag.List
	// Name returns a path as messages show it. If it is nil, they show the path.
	Name func(path string) string
	// Notice, if it is not nil, is called before each look at a path.
	Notice func(path string, listed bool)
	// Stdin, if it is not nil, stands in for the file at its Path.
	Stdin *diag.File
	// Encodings are for the text that is not UTF-8.
	Encodings source.Encodings

	mu       sync.Mutex
	inputs   []fs.FileInfo
	listings memo.Cache[string, []fs.DirEntry]
}

// Cache is what Readers keep between builds. The zero value is ready.
type Cache struct {
	texts   memo.Cache[cacheKey, text]
	digests memo.Cache[cacheKey, digest]
	pages   memo.Cache[*diag.File, derived]
}

type cacheKey struct {
	path, name string
	encodings  source.Encodings
}

type text struct {
	stamp    stamp
	raw      []byte
	file     *diag.File
	messages []diag.Message
}

type digest struct {
	stamp stamp
	sum   Sum
}

// Sweep ends a build, as memo.Cache.Sweep does.
func (c *Cache) Sweep(complete bool) {
	c.texts.Sweep(complete)
	c.digests.Sweep(complete)
	c.pages.Sweep(complete)
}

// stamp tells without reading a file that it is as it was.
type stamp struct{ info fs.FileInfo }

func newStamp(info fs.FileInfo) stamp {
	if !Settled(info) {
		return stamp{}
	}
	return stamp{info}
}

func (s stamp) matches(info fs.FileInfo) bool { return s.info != nil && Unchanged(s.info, info) }

// Unchanged reports whether two descriptions are of one file, with no sign of a change between them.
func Unchanged(old, now fs.FileInfo) bool {
	return os.SameFile(old, now) && old.Size() == now.Size() && old.Mode() == now.Mode() &&
		old.ModTime().Equal(now.ModTime()) && changeTime(old) == changeTime(now)
}

// Settled reports whether a file's next change is sure to give it another time.
func Settled(info fs.FileInfo) bool { return time.Since(info.ModTime()) >= clockGrain }

// Text returns a decoded file: the same pointer for as long as its content is the same. If the
// file is not text, the error is a diag.Message.
func (r *Reader) Text(name string) (*diag.File, error) { return r.TextIn(name, "") }

// TextIn is Text for a file that takes its encoding, unless that is empty, from the page that includes it.
func (r *Reader) TextIn(name string, inherited source.Encoding) (*diag.File, error) {
	if r.Stdin != nil && name == r.Stdin.Path {
		return r.Stdin, nil
	}
	name = r.spelling(name)
	key := r.key(name)
	key.encodings = source.Encodings{Forced: r.Encodings.Forced, Usual: cmp.Or(inherited, r.Encodings.Usual)}
	t, err := r.Cache.texts.Refresh(key, func(t text, ok bool) (text, error) {
		info, err := r.input(name)
		if err != nil {
			return text{}, err
		}
		if !t.stamp.matches(info) {
			t.stamp = newStamp(info)
			raw, err := r.read(name, source.MaxSize)
			if err != nil {
				return text{}, err
			}
			if !ok || !bytes.Equal(raw, t.raw) {
				t.raw = raw
				if t.file, t.messages = key.encodings.Decode(key.name, name, raw); t.file == nil {
					return text{}, t.messages[0]
				}
			}
		}
		r.Messages.Add(t.messages...)
		return t, nil
	})
	return t.file, err
}

// Sum stands for a file's content.
type Sum [sha256.Size]byte

// Blob is a binary file. Its content is read only if Sum is not enough to find it in a cache.
type Blob struct {
	Sum   Sum
	Bytes func() ([]byte, error)
}

// BlobOf returns a Blob for content that is at hand.
func BlobOf(data []byte) Blob {
	return Blob{sha256.Sum256(data), func() ([]byte, error) { return data, nil }}
}

// Blob returns an image or a font.
func (r *Reader) Blob(name string) (Blob, error) {
	name = r.spelling(name)
	var fresh Blob
	d, err := r.Cache.digests.Refresh(r.key(name), func(d digest, _ bool) (digest, error) {
		info, err := r.input(name)
		if err != nil || d.stamp.matches(info) {
			return d, err
		}
		d.stamp = newStamp(info)
		data, err := r.read(name, MaxBinarySize)
		fresh = BlobOf(data)
		d.sum = fresh.Sum
		return d, err
	})
	if err != nil || fresh.Bytes != nil {
		return fresh, err
	}
	return Blob{d.sum, func() ([]byte, error) {
		data, err := r.read(name, MaxBinarySize)
		if err == nil && sha256.Sum256(data) != d.sum {
			return nil, errChanged
		}
		return data, err
	}}, nil
}

// Stat describes a file or a folder, and follows symbolic links.
func (r *Reader) Stat(name string) (fs.FileInfo, error) { return r.stat(name, false) }

// ReadDir lists a folder, in order of name. It reads each once, and its callers share the result.
func (r *Reader) ReadDir(name string) ([]fs.DirEntry, error) {
	return r.listings.Get(name, func() ([]fs.DirEntry, error) { return r.readDir(name) })
}

func (r *Reader) readDir(name string) ([]fs.DirEntry, error) {
	info, err := r.stat(name, true)
	if errors.Is(err, ErrGit) || err == nil && r.isGits(name) {
		return nil, nil // No page is there.
	}
	if err != nil {
		return nil, err
	}
	if !info.IsDir() {
		return nil, fs.ErrNotExist
	}
	entries, err := fs.ReadDir(r.FS, name)
	return entries, Cause(err)
}

// HasRead reports whether a file on disk is one of the build's inputs, under any name.
func (r *Reader) HasRead(info fs.FileInfo) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.ContainsFunc(r.inputs, func(in fs.FileInfo) bool { return os.SameFile(in, info) })
}

// Show returns a path as messages show it.
func (r *Reader) Show(name string) string {
	if r.Name == nil {
		return name
	}
	return r.Name(name)
}

func (r *Reader) key(name string) cacheKey { return cacheKey{path: name, name: r.Show(name)} }

func (r *Reader) stat(name string, listed bool) (fs.FileInfo, error) {
	if _, trusted := r.FS.(Host); !trusted {
		switch clean := path.Clean(name); {
		case clean == ".." || strings.HasPrefix(clean, "../") || path.IsAbs(clean) || filepath.VolumeName(clean) != "":
			return nil, ErrOutside
		case clean != name || strings.Contains(name, "\x00"):
			return nil, fs.ErrNotExist
		}
	}
	if r.Notice != nil {
		r.Notice(name, listed)
	}
	info, err := fs.Stat(r.FS, name)
	return info, Cause(err)
}

// input describes a file that is about to be read, and counts it among the inputs.
func (r *Reader) input(name string) (fs.FileInfo, error) {
	info, err := r.stat(name, false)
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, errFolder
	case !info.Mode().IsRegular():
		return nil, errSpecial
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.inputs = append(r.inputs, info)
	return info, nil
}

// isGits guards a caller's file system. Ours guard themselves, and more closely.
func (r *Reader) isGits(name string) bool {
	switch r.FS.(type) {
	case *Disk, Host:
		return false
	}
	return leadsToDotGit(r.FS, name)
}

func (r *Reader) read(name string, limit int64) ([]byte, error) {
	if r.isGits(name) {
		return nil, ErrGit
	}
	f, err := r.FS.Open(name)
	if err != nil {
		return nil, Cause(err)
	}
	defer f.Close()
	info, err := f.Stat()
	switch {
	case err != nil:
		return nil, Cause(err)
	case !info.Mode().IsRegular():
		return nil, errSpecial
	}
	return ReadAll(f, info.Size(), limit)
}

// ReadAll reads a stream of about size bytes, and refuses one of more than limit.
func ReadAll(r io.Reader, size, limit int64) ([]byte, error) {
	if size <= limit {
		buffer := bytes.NewBuffer(make([]byte, 0, max(size, 0)+bytes.MinRead))
		n, err := buffer.ReadFrom(io.LimitReader(r, limit+1))
		if n <= limit {
			return buffer.Bytes(), Cause(err)
		}
	}
	return nil, fmt.Errorf("it is larger than the limit of %d MiB", limit>>20)
}

// Cause strips the path from a system's error, since it is not the one that the author wrote.
func Cause(err error) error {
	var pathErr *fs.PathError
	switch {
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, syscall.ENOTDIR), errors.Is(err, syscall.ENAMETOOLONG):
		return fs.ErrNotExist
	case errors.As(err, &pathErr):
		return pathErr.Err
	}
	return err
}
