package project

import (
	"io"
	"io/fs"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/source"
)

// plainFS makes Files of a file system.
type plainFS struct{ fs.FS }

func (p plainFS) Stat(name string) (fs.FileInfo, error) { return fs.Stat(p.FS, name) }

func (p plainFS) ReadDir(name string) ([]fs.DirEntry, error) { return fs.ReadDir(p.FS, name) }

func (p plainFS) Text(name string) (*diag.File, error) {
	// Opening a pipe would wait for ever.
	if info, err := p.Stat(name); err != nil {
		return nil, err
	} else if !info.Mode().IsRegular() {
		return nil, fs.ErrInvalid
	}
	r, err := p.Open(name)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	raw, err := io.ReadAll(io.LimitReader(r, source.MaxSize+1))
	if err != nil {
		return nil, err
	}
	file, messages := source.Decode(name, name, raw)
	if file == nil {
		return nil, messages[0]
	}
	return file, nil
}
