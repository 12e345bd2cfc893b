package settings

import (
	"errors"
	"maps"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// Apply sets what a layer sets. A value that is wrong changes nothing. The layer may be nil.
//
// A foreign layer, such as front matter, is shared with other tools and never fails a build: an
// unknown key or a value of another shape is ignored in silence, and a wrong value is a warning.
func (s *Settings) Apply(layer *data.Node, foreign bool) []diag.Message {
	if layer == nil || layer.Kind == data.Null || foreign && layer.Kind != data.Map {
		return nil
	}
	if layer.Kind != data.Map {
		return []diag.Message{diag.BadSetting.Errorf(layer.Pos, "settings are lines of the form \"key: value\"")}
	}
	if v := layer.Get("version"); v != nil && !foreign {
		// The other keys of a later format may mean something else, so they get no message.
		if err := checkVersion(v); err != nil {
			return []diag.Message{describe("version", v, err)}
		}
	}
	// Copies of the settings share the map.
	origin := make(map[string]diag.Pos, len(s.Origin)+len(layer.Fields))
	maps.Copy(origin, s.Origin)
	s.Origin = origin

	var messages []diag.Message
	seen := make(map[string]bool, len(layer.Fields))
	for _, f := range layer.Fields {
		messages = append(messages, s.applyField(f, foreign, seen)...)
	}
	s.finish()
	return messages
}

// applyField sets one key. seen holds the spellings that its layer has set so far.
func (s *Settings) applyField(f data.Field, foreign bool, seen map[string]bool) (messages []diag.Message) {
	spelling := squeeze(f.Key)
	r := table().bySpelling[spelling]
	switch {
	case r == nil && foreign:
		return noteIgnored(f)
	case r == nil:
		m := diag.BadSetting.Errorf(f.Pos, "unknown setting %q", f.Key)
		return []diag.Message{m.WithHint("the nearest is %q", diag.Nearest(strings.ToLower(f.Key), Keys()))}
	case f.Value.Kind == data.Null && !r.clearable:
		return nil
	case foreign:
		if err := r.vetForeign(spelling, f.Value); err != nil {
			return r.complain(f, err, foreign)
		}
	}
	// Flags have no file, and there it is usual for the last one to win.
	if seen[spelling] && f.Pos.File != nil && f.Pos.File.Path != "" {
		messages = append(messages, diag.SetTwice.Notef(f.Pos, "%s is set twice; the last value counts", f.Key))
	}
	seen[spelling] = true
	if err := r.value.set(s, f.Value); err != nil {
		return append(messages, r.complain(f, err, foreign)...)
	}
	s.Origin[r.setting()] = f.Value.Pos
	return messages
}

// complain returns what there is to say of a value that was not taken.
func (r *row) complain(f data.Field, err error, foreign bool) []diag.Message {
	if foreign && isShapeError(err) {
		if r.advice == "" {
			return nil
		}
		const text = "%s has a value that mdtype cannot use, so it is taken for another tool's"
		return []diag.Message{diag.IgnoredKey.Notef(f.Value.Pos, text, f.Key).WithHint("%s", r.advice)}
	}
	m := describe(f.Key, f.Value, err)
	if foreign {
		m.Severity = diag.Warning
	}
	return []diag.Message{m}
}

// finish works out what depends on more than one key.
func (s *Settings) finish() {
	if s.day != (day{}) {
		s.Date = s.day.spell(s.Lang)
	}
	if s.landscape && s.Paper.Width < s.Paper.Height {
		s.Paper.Width, s.Paper.Height = s.Paper.Height, s.Paper.Width
	}
}

// shapeError says what a value should have been, where it is a list or a map that we cannot use.
type shapeError string

// errTheirs is for front matter that has one of our keys, but surely another tool's meaning.
const errTheirs = shapeError("a value for mdtype")

func (e shapeError) Error() string { return "expected " + string(e) }

func isShapeError(err error) bool {
	_, ok := errors.AsType[shapeError](err)
	return ok
}

// describe makes a message of what is wrong with a key's value.
func describe(key string, v *data.Node, err error) diag.Message {
	m, ok := errors.AsType[diag.Message](err)
	if !ok {
		m = diag.BadSetting.Errorf(v.Pos, "%v", err)
	}
	m.Text = key + ": " + m.Text
	return m
}
