package settings

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/source"
)

// formatVersion is the latest value of the key version that this program understands.
const formatVersion = 1

// building is what is built, and to which rules.
type building struct {
	Theme    string // a built-in theme's name, or the path of a file; empty for the default
	Standard string // as the flag takes it; empty for the default
	Dialect  *dialect.Profile
	Encoding source.Encoding // for the checks and the schema; files are read before there are settings
	Chapters *data.Node      // read by package project; nil if not set
	Built    string          // the folder of the site's HTML
	SiteURL  string
	Allow    []diag.Code
	ImageDPI int // 0 leaves pictures as they are
	// ResourcePath holds further folders of images. One entry may be several, with colons between them.
	ResourcePath []string
}

func buildingRows() []row {
	return []row{{
		name: "theme", usual: "`manual`", vet: vetTheme,
		value: kind[string]{name, themeShape}.in(func(s *Settings) *string { return &s.Theme }),
		doc:   "`manual`, `article`, `book`, `report`, or the path of a YAML file.",
	}, {
		name: "standard", usual: "`ua-1`", vet: vetStandard,
		value: kind[string]{standard, standardShape}.in(func(s *Settings) *string { return &s.Standard }),
		doc:   "`ua-1`, `ua-2`, `ua-1,a-2a` or `ua-2,a-4f`.",
	}, {
		name: "dialect", initial: dialect.MDType.Name, usual: "the site's, or `mdtype`",
		value: kind[*dialect.Profile]{dialectName, dialectShape}.
			in(func(s *Settings) **dialect.Profile { return &s.Dialect }),
		doc: "The name of a [dialect](dialects.md), such as `commonmark`, `gfm` or `mkdocs`.",
	}, {
		name: "encoding", usual: "detected", vet: vetEncoding,
		value: kind[source.Encoding]{encodingName, encodingShape}.
			in(func(s *Settings) *source.Encoding { return &s.Encoding }),
		doc: "The encoding of the [files](#files) that are not UTF-8, such as `shift_jis`. A theme cannot set it.",
	}, {
		name: "chapters", scope: projectFile, usual: "the site's",
		value: kind[*data.Node]{unread, chaptersShape}.in(func(s *Settings) **data.Node { return &s.Chapters }),
		doc:   "The [order of the pages](sites.md#chapters).",
	}, {
		name: "built", scope: ownFiles,
		value: aPathOrFalse.in(func(s *Settings) *string { return &s.Built }),
		doc:   "The folder of the [site's own HTML](built.md), for what only its code can write. A theme cannot set it.",
	}, {
		name: "site-url", usual: "the site's",
		value: aWebAddress.in(func(s *Settings) *string { return &s.SiteURL }),
		doc:   "Where the pages are published, for [links that leave the PDF](sites.md#links-that-leave-the-pdf).",
	}, {
		name:  "resource-path",
		value: aList.in(func(s *Settings) *[]string { return &s.ResourcePath }),
		doc:   "Folders in which to look for an image that is not beside its page. The working folder is the last.",
	}, {
		name: "image-dpi", usual: "none",
		value: kind[int]{resolution, resolutionShape}.in(func(s *Settings) *int { return &s.ImageDPI }),
		doc: "[Scales pictures down](images.md#a-smaller-file) to so many pixels to the inch, such as 150. " +
			"0 or `false` leaves them alone.",
	}, {
		name: "allow", vet: vetAllow,
		value: value{(*Settings).addAllowed, allowShape},
		doc:   "The [codes](messages.md) of the warnings and notes to silence. It adds to those of the places before.",
	}, {
		name: "version", scope: ownFiles, initial: strconv.Itoa(formatVersion),
		value: value{func(_ *Settings, v *data.Node) error { return checkVersion(v) }, versionShape},
		doc:   "The format of `mdtype.yaml` or of a theme. A later format than this program's is refused.",
	}}
}

func builtInThemes() []string { return []string{"manual", "article", "book", "report"} }

// vetTheme tells a slip from the name of another tool's theme, which gets no message.
func vetTheme(v *data.Node) error {
	ext := strings.ToLower(path.Ext(v.Text))
	if ext == ".yaml" || ext == ".yml" || slices.Contains(builtInThemes(), v.Text) {
		return nil
	}
	near := diag.Likely(strings.ToLower(v.Text), builtInThemes())
	if near == "" {
		return errTheirs
	}
	return diag.BadSetting.Errorf(v.Pos, "unknown theme %q", v.Text).WithHint("did you mean %q?", near)
}

func themeShape() *jsonschema.Schema {
	return jsonschema.Either(jsonschema.Choice(append(builtInThemes(), "base")...), jsonschema.Matching(`[./\\]`))
}

// Standards returns the usual values of the setting standard, the default first.
func Standards() []string { return []string{"ua-1", "ua-2", "ua-1,a-2a", "ua-2,a-4f"} }

func standard(v *data.Node) (string, error) {
	list, err := commaList(v)
	return strings.Join(list, ","), err
}

// vetStandard passes over the likes of "ISO 9001".
func vetStandard(v *data.Node) error {
	text := strings.ToLower(v.Text)
	if v.Kind == data.List || strings.Contains(text, "ua-") || strings.HasPrefix(text, "a-") {
		return nil
	}
	return errTheirs
}

func standardShape() *jsonschema.Schema {
	names := jsonschema.Matching(jsonschema.AnyCase("^([, ]*(pdf/)?(ua-1|ua-2|a-2a|a-4f))*[, ]*$"))
	names.Examples = Standards()
	return jsonschema.OneOrList(names)
}

func dialectName(v *data.Node) (*dialect.Profile, error) {
	s, err := scalar(v, "the name of a dialect")
	if err != nil {
		return nil, err
	}
	return dialect.Parse(s)
}

func dialectShape() *jsonschema.Schema {
	names := jsonschema.Matching("^(" + jsonschema.AnyCase(strings.Join(dialect.Names(), "|")) + ")$")
	names.Examples = dialect.Names()
	return names
}

func encodingName(v *data.Node) (source.Encoding, error) {
	s, err := scalar(v, "the name of an encoding")
	if err != nil {
		return "", err
	}
	return source.ParseEncoding(s)
}

// vetEncoding passes over the likes of "base64".
func vetEncoding(v *data.Node) error {
	if _, err := encodingName(v); err != nil {
		return errTheirs
	}
	return nil
}

func encodingShape() *jsonschema.Schema {
	return suggesting("shift_jis", "gbk", "big5", "euc-kr", "windows-1251", "koi8-r", "windows-1252", "utf-16le")
}

const maxDPI = 9600

func resolution(v *data.Node) (int, error) {
	if on, err := boolean(v); err == nil && !on {
		return 0, nil
	}
	return whole(v, 0, maxDPI)
}

func resolutionShape() *jsonschema.Schema {
	return jsonschema.Either(numberShape(jsonschema.Integer, 0, maxDPI), switchShape())
}

func unread(v *data.Node) (*data.Node, error) { return v, nil }

func chaptersShape() *jsonschema.Schema {
	text, chapters := jsonschema.Text(), jsonschema.Ref("chapters")
	long := jsonschema.Record(jsonschema.Properties{
		"file":     text.Described("A file, a folder or a pattern."),
		"title":    text.Described("The title, in place of the page's own."),
		"part":     text.Described("The title of a part."),
		"chapters": chapters,
		"numbered": jsonschema.Switch(),
		"exclude":  listShape().Described("Patterns for the pages to leave out."),
	})
	// The short form is "Title: file.md" or "Title: [chapters]".
	short := jsonschema.MapOf(chapters)
	short.Properties = jsonschema.Properties{}
	for key := range long.Properties {
		short.Properties[key] = jsonschema.Never()
	}
	return jsonschema.OneOrList(jsonschema.Either(text, long, short))
}

func (s *Settings) addAllowed(v *data.Node) error {
	names, err := commaList(v)
	if err != nil {
		return err
	}
	allowed := slices.Clone(s.Allow)
	for _, name := range names {
		code, err := diag.ParseCode(name)
		if err != nil {
			return diag.BadSetting.Errorf(v.Pos.Find(name), "%v", err)
		}
		allowed = append(allowed, code)
	}
	s.Allow = allowed
	return nil
}

// vetAllow passes over a list in which nothing is like a code.
func vetAllow(v *data.Node) error {
	names, _ := commaList(v)
	for _, name := range names {
		if diag.Likely(strings.ToLower(name), diag.CodeNames()) != "" {
			return nil
		}
	}
	return errTheirs
}

func allowShape() *jsonschema.Schema {
	return jsonschema.Either(jsonschema.OneOrList(jsonschema.Choice(diag.CodeNames()...)), jsonschema.Matching(","))
}

func versionShape() *jsonschema.Schema {
	return jsonschema.Either(
		jsonschema.Between(jsonschema.Integer, 1, formatVersion),
		jsonschema.Choice(strconv.Itoa(formatVersion)),
	)
}

func checkVersion(v *data.Node) error {
	n, err := strconv.ParseFloat(strings.TrimSpace(v.Text), 64)
	switch {
	case err == nil && n == formatVersion:
		return nil
	case err == nil && n > formatVersion && n == float64(int(n)):
		return diag.BadSetting.Errorf(v.Pos, "this file has format %s, and this mdtype reads format %d", v.Text, formatVersion).
			WithHint("install a later mdtype")
	}
	return diag.BadSetting.Errorf(v.Pos, "%q is not a format; the only one is %d", v.Text, formatVersion).
		WithHint("the version of a document can go in subtitle")
}
