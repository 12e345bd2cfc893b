package font

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"

	"github.com/mdtype/mdtype/internal/font/otf"
)

// system is the fonts that are installed. Only their names are read at first, which is quick
// enough to need no index on disk.
type system struct {
	families families
	keys     []string         // of families, sorted
	refused  map[string]error // by key, the families that cannot be used
	read     fileReader
}

type fileReader func(path string) ([]byte, error)

func scanSystem(directories []string, read fileReader) *system {
	sys := &system{families: families{}, refused: map[string]error{}, read: read}
	seen := map[string]bool{}
	const usualNames = 64 << 10
	room := make([]byte, usualNames)
	var walk func(path string)
	walk = func(path string) {
		_ = filepath.WalkDir(path, func(path string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil: // what cannot be read is not installed
			case seen[path] && entry.IsDir():
				return fs.SkipDir
			case seen[path]:
			case entry.Type()&fs.ModeSymlink != 0:
				seen[path] = true
				if target, err := filepath.EvalSymlinks(path); err == nil {
					walk(target)
				}
			case entry.IsDir():
				seen[path] = true
			case entry.Type().IsRegular() && isFontFile(path):
				seen[path] = true
				sys.addFile(path, room)
			}
			return nil
		})
	}
	for _, directory := range directories {
		walk(directory)
	}
	sys.keys = slices.Sorted(maps.Keys(sys.families))
	return sys
}

func isFontFile(path string) bool {
	return slices.Contains([]string{".ttf", ".otf", ".ttc", ".otc"}, strings.ToLower(filepath.Ext(path)))
}

func (sys *system) addFile(path string, room []byte) {
	contents := sync.OnceValues(func() ([]byte, error) { return sys.read(path) })
	_ = peek(path, room, func(faces []otf.Tables) error { // a damaged font is not offered
		for i, tables := range faces {
			d, err := tables.Describe()
			if err != nil {
				sys.refused[familyKey(tables.FamilyName())] = err
				continue
			}
			// Apple's hidden fonts start with a dot, and LastResort has a box for every character.
			if strings.HasPrefix(d.Family, ".") || familyKey(d.Family) == "lastresort" {
				continue
			}
			cmap := sync.OnceValues(func() (otf.Cmap, error) { return readCmap(path, i) })
			for _, s := range newSources(d, path, func() (otf.Tables, error) {
				data, err := contents()
				if err != nil {
					return otf.Tables{}, err
				}
				return nthFace(data, i)
			}) {
				s.cmap = cmap
				sys.families.add(s)
			}
		}
		return nil
	})
}

var errFileChanged = errors.New("the font file has changed")

func nthFace(data []byte, n int) (otf.Tables, error) {
	faces, err := otf.Faces(data)
	if err != nil {
		return otf.Tables{}, err
	}
	if n >= len(faces) {
		return otf.Tables{}, errFileChanged
	}
	return faces[n], nil
}

func readCmap(path string, n int) (cmap otf.Cmap, err error) {
	err = peek(path, nil, func(faces []otf.Tables) (err error) {
		if n >= len(faces) {
			return errFileChanged
		}
		cmap, err = faces[n].ReadCmap()
		return err
	})
	return cmap, err
}

// peek lets use read some tables of a file without loading the rest.
func peek(path string, room []byte, use func([]otf.Tables) error) error {
	// The flag means nothing to a regular file, but spares Go four calls to set it and clear it again.
	file, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	faces, err := otf.FacesAt(file, int(info.Size()), room)
	if err != nil {
		return err
	}
	return use(faces)
}
