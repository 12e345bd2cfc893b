package font

import (
	"bytes"
	"cmp"
	"maps"
	"os"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/mdtype/mdtype/internal/font/builtin"
	"github.com/mdtype/mdtype/internal/font/otf"
)

// Library knows the built-in fonts, the user's files and the system's fonts. It is safe for
// concurrent use, and worth keeping between builds for the words that it has shaped.
type Library struct {
	builtIn func() families
	system  func() *system
	notable atomic.Bool // see IsPlain

	mu     sync.RWMutex
	user   *userFonts
	stacks map[stackKey]*Stack
}

// userFonts is what the user has added. It is replaced, never changed, so that a Stack gives the
// same answers all its life.
type userFonts struct {
	files     map[string]userFile
	families  families
	fallbacks []string
}

type userFile struct {
	data    []byte
	sources []*source
}

// NewLibrary returns a library that has read nothing yet. It keeps each font as it first read it.
func NewLibrary() *Library { return newLibrary(systemDirectories, os.ReadFile) }

// NewBriefLibrary returns a library for one build. It maps large system fonts, which saves time and
// memory, but is not safe for longer: a mapping follows its file when that is overwritten.
func NewBriefLibrary() *Library { return newLibrary(systemDirectories, mapIfLarge) }

func newLibrary(directories func() []string, read fileReader) *Library {
	return &Library{
		builtIn: sync.OnceValue(builtInFamilies),
		system:  sync.OnceValue(func() *system { return scanSystem(directories(), read) }),
		user:    &userFonts{files: map[string]userFile{}},
		stacks:  map[stackKey]*Stack{},
	}
}

// AddFile adds a .ttf, .otf or .ttc file and keeps data. Afterwards both name, which is its path,
// and the font's own family name stand for all the added files of that family. Adding the same
// bytes again costs nothing; other bytes replace the file, and Stack then returns new stacks.
func (l *Library) AddFile(name string, data []byte) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	if old, ok := l.user.files[name]; ok && bytes.Equal(old.data, data) {
		return nil
	}
	sources, err := readUserFile(name, data)
	if err != nil {
		return err
	}
	user := &userFonts{files: maps.Clone(l.user.files), families: families{}, fallbacks: l.user.fallbacks}
	user.files[name] = userFile{data, sources}
	for _, path := range slices.Sorted(maps.Keys(user.files)) {
		for _, s := range user.files[path].sources {
			user.families.add(s)
		}
	}
	l.user = user
	clear(l.stacks)
	return nil
}

func readUserFile(name string, data []byte) ([]*source, error) {
	faces, err := otf.Faces(data)
	if err != nil {
		return nil, err
	}
	var sources []*source
	for _, tables := range faces {
		d, err := tables.Describe()
		if err != nil {
			return nil, err
		}
		d.Family = cmp.Or(d.Family, name)
		sources = append(sources, newSources(d, cmp.Or(name, "."), func() (otf.Tables, error) { return tables, nil })...)
	}
	// The other faces of a collection mostly share these tables, and may never be used.
	face, err := sources[0].face()
	if err != nil {
		return nil, err
	}
	return sources, face.check()
}

// check looks for damage in the layout tables and in a sample of the glyphs. A damaged glyph that
// it misses is reported when it is used.
func (f *Face) check() error {
	const sample = 64
	var scratch otf.Scratch
	for g := 0; g < f.font.NumGlyphs; g += 1 + f.font.NumGlyphs/sample {
		if _, err := f.font.Outline(uint16(g), &scratch); err != nil {
			return err
		}
	}
	f.shaping.Lock()
	defer f.shaping.Unlock()
	return f.shaper.Load()
}

// SetFallbacks names the families or added files that are tried, in order, for a character that
// the chosen font lacks, before the built-in fallbacks.
func (l *Library) SetFallbacks(families []string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !slices.Equal(families, l.user.fallbacks) {
		l.user = &userFonts{l.user.files, l.user.families, slices.Clone(families)}
		clear(l.stacks)
	}
}

// Has reports whether a family or file can be used.
func (l *Library) Has(family string) bool {
	return l.Check(family) == nil
}

// find returns the face that a name and a style stand for, or nil.
func (l *Library) find(user *userFonts, name string, style Style, lang string) *source {
	if file, ok := user.files[name]; ok {
		// Whoever names the Light or the Bold file wants it for body text, even if the Regular is added too.
		own := regional(file.sources, lang)
		base := own.closest(Style{})
		style = Style{Bold: style.Bold || base.isBold(), Italic: style.Italic || base.Italic}
		if s := own.closest(style); s.isBold() == style.Bold && s.Italic == style.Italic && !s.isSlanted() {
			return s
		}
		return slices.Concat(own, user.families[familyKey(own[0].Family)]).closest(style)
	}
	key := familyKey(name)
	if key == "" {
		return nil
	}
	if s := cmp.Or(user.families[key].closest(style), l.builtIn()[key].closest(style)); s != nil {
		return s
	}
	return l.system().families[key].closest(style)
}

// Stack returns the faces for text in a family, a style and a BCP 47 language. An unknown family
// gives the default of the class. No font is read until the stack is used.
func (l *Library) Stack(family string, class Class, style Style, lang string) *Stack {
	key := stackKey{family, class, style, lang}
	l.mu.RLock()
	s := l.stacks[key]
	l.mu.RUnlock()
	if s != nil {
		return s
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	if s = l.stacks[key]; s == nil {
		// The strings may be parts of a large source file.
		key.family, key.lang = strings.Clone(family), strings.Clone(lang)
		s = newStack(l, l.user, key)
		l.stacks[key] = s
	}
	return s
}

// Sweep drops the words that no recent build has asked for. Call it after each build.
func (l *Library) Sweep() {
	l.mu.RLock()
	defer l.mu.RUnlock()
	for _, s := range l.stacks {
		s.words.sweep()
	}
}

// Family describes a family for a listing.
type Family struct {
	Name   string
	Styles []string // from light to heavy
	Path   string   // the file of its regular face; empty if it is built in
	Credit string   // what its licence asks to be said, if it is built in
}

// Families lists the built-in families, then the added ones, then the system's, each by name.
// A family that is hidden by another of the same name is left out.
func (l *Library) Families() []Family {
	l.mu.RLock()
	user := l.user
	l.mu.RUnlock()
	var list []Family
	for _, group := range []families{l.builtIn(), user.families, l.system().families} {
		for _, key := range slices.Sorted(maps.Keys(group)) {
			regular := group[key].closest(Style{})
			if familyKey(regular.Family) == key && l.find(user, key, Style{}, "") == regular {
				entry := Family{Name: regular.Family, Styles: group[key].styles(), Path: regular.path}
				if entry.Path == "" {
					entry.Credit = builtin.Credit(entry.Name)
				}
				list = append(list, entry)
			}
		}
	}
	return list
}

func (f family) styles() []string {
	var names []string
	for _, s := range slices.SortedStableFunc(slices.Values(f), func(a, b *source) int {
		return cmp.Or(cmp.Compare(a.Weight, b.Weight), cmp.Compare(len(a.Style), len(b.Style)))
	}) {
		if !slices.Contains(names, s.Style) {
			names = append(names, s.Style)
		}
	}
	return names
}
