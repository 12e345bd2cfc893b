package foreign

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/pdf/parse"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// Standards is a set of them.
type Standards uint8

// The standards that a page can break.
const (
	UA Standards = 1 << iota
	A2
	A4

	anyA = A2 | A4
	all  = UA | anyA
)

// Fault is a reason why a file with the page in it cannot meet some standards.
type Fault struct {
	Breaks Standards
	Reason string // completes "the page ..."
}

// maxFaults is enough to act on. One more is kept only if it breaks a further standard.
const maxFaults = 3

const unchecked = "has drawing instructions that could not be checked"

// audit looks at dictionaries and content streams. It does not open font programs or images.
type audit struct {
	*parse.File
	faults []Fault
	broken Standards
}

func (a *audit) fail(breaks Standards, reason string) {
	f := Fault{breaks, reason}
	if !slices.Contains(a.faults, f) && (len(a.faults) < maxFaults || breaks&^a.broken != 0) {
		a.faults = append(a.faults, f)
		a.broken |= breaks
	}
}

func (a *audit) checkValue(o parse.Object) {
	switch o := o.(type) {
	case parse.Name:
		switch o {
		case "DeviceCMYK":
			a.fail(anyA, "uses CMYK colours")
		case "LZWDecode", "JPXDecode", "Crypt":
			a.fail(anyA, "uses the filter "+string(o))
		case "DeviceN":
			a.fail(anyA, "mixes spot colours")
		}
		if len(o) > syntax.MaxName {
			a.fail(A2, "has a name that is too long")
		}
	case parse.String:
		if len(o) > syntax.MaxString {
			a.fail(A2, "has a string that is too long")
		}
	}
}

func (a *audit) checkDict(dict parse.Dict) {
	for _, key := range [...]parse.Name{"TR", "TR2", "HT", "HTP", "HTO"} {
		isMask := dict["G"] != nil // whose TR is allowed
		if dict[key] != nil && !isMask && (key != "TR2" || a.Name(dict[key]) != "Default") {
			a.fail(anyA, "sets transfer functions or halftones")
		}
	}
	if a.Name(dict["Subtype"]) == "PS" || a.Name(dict["Subtype2"]) == "PS" {
		a.fail(anyA, "holds PostScript")
	}
}

func (a *audit) checkStream(s *parse.Stream) {
	if s.Dict["BBox"] == nil { // neither a form nor a tiling pattern
		return
	}
	content, err := a.Data(s)
	if err != nil {
		a.fail(all, unchecked)
	}
	var font *fontCheck
	var saved []*fontCheck
	fonts := map[parse.Name]*fontCheck{}
	for op, err := range a.Operations(content) {
		if err != nil {
			continue // as viewers do
		}
		args := op.Operands
		if len(args) == 0 {
			args = []parse.Object{nil}
		}
		switch op.Operator {
		case "q":
			if saved = append(saved, font); len(saved) > syntax.MaxSaves {
				a.fail(A2, "nests its drawing too deeply")
			}
		case "Q":
			if n := len(saved) - 1; n >= 0 {
				font, saved = saved[n], saved[:n]
			}
		case "k", "K":
			a.checkValue(parse.Name("DeviceCMYK"))
		case "cs", "CS":
			a.checkValue(args[0])
		case "ID":
			a.checkInlineImage(args)
		case "Do", "sh", "gs":
			a.checkResources(s)
		case "Tf":
			a.checkResources(s)
			name := a.Name(args[0])
			if fonts[name] == nil {
				fonts[name] = a.newFontCheck(a.Dict(a.Get(s, "Resources", "Font", name)))
			}
			font = fonts[name]
		case "Tj", "TJ", "'", `"`:
			for _, part := range a.List(args[len(args)-1]) {
				if codes, ok := part.(parse.String); ok && font != nil {
					a.checkCodes(font, string(codes))
				}
			}
		}
	}
}

func (a *audit) checkResources(s *parse.Stream) {
	if s.Dict["Resources"] == nil {
		a.fail(all, "has a part that borrows the resources of another")
	}
}

func (a *audit) checkInlineImage(entries []parse.Object) {
	dict := parse.Dict{}
	for ; len(entries) >= 2; entries = entries[2:] {
		dict[a.Name(entries[0])] = entries[1]
	}
	for _, o := range slices.Concat(a.List(dict["CS"]), a.List(dict["ColorSpace"]), a.List(dict["F"]), a.List(dict["Filter"])) {
		switch o {
		case parse.Name("CMYK"):
			o = parse.Name("DeviceCMYK")
		case parse.Name("LZW"):
			o = parse.Name("LZWDecode")
		}
		a.checkValue(o)
	}
	if dict["I"] == parse.Bool(true) || dict["Interpolate"] == parse.Bool(true) {
		a.fail(anyA, "asks for an image to be smoothed")
	}
}

// fontCheck knows which codes of a font stand for text.
type fontCheck struct {
	name      string
	codeSize  int
	mapped    [1 << 16 / 8]byte // a bit for each code
	byDefault bool              // the encoding says what codes without a map mean
}

func (a *audit) newFontCheck(dict parse.Dict) *fontCheck {
	name := string(a.Name(dict["BaseFont"]))
	f := &fontCheck{name: "a font", codeSize: 1}
	if name != "" {
		f.name = fmt.Sprintf("the font %.60q", name[strings.IndexByte(name, '+')+1:])
	}
	face := dict
	if a.Name(dict["Subtype"]) == "Type0" {
		f.codeSize, face = 2, a.Dict(append(a.List(dict["DescendantFonts"]), nil)[0])
		if !strings.HasPrefix(string(a.Name(dict["Encoding"])), "Identity-") {
			a.fail(all, "uses "+f.name+" in an encoding that could not be checked")
		}
	} else {
		onlyBase := a.Get(dict, "Encoding", "BaseEncoding") != nil && a.Get(dict, "Encoding", "Differences") == nil
		f.byDefault = a.Name(dict["Encoding"]) != "" || onlyBase
	}
	descriptor := a.Dict(face["FontDescriptor"])
	isEmbedded := descriptor["FontFile"] != nil || descriptor["FontFile2"] != nil || descriptor["FontFile3"] != nil
	if a.Name(face["Subtype"]) != "Type3" && !isEmbedded {
		a.fail(all, "does not embed "+f.name)
		f.byDefault = true // one fault is enough
	}
	if cmap, err := a.Data(dict["ToUnicode"]); err == nil {
		a.readMap(f, cmap)
	}
	return f
}

func codeOf(o parse.Object) int {
	s, _ := o.(parse.String)
	code := 0
	for _, b := range []byte(s[:min(len(s), 2)]) {
		code = code<<8 | int(b)
	}
	return code
}

func (a *audit) readMap(f *fontCheck, cmap []byte) {
	budget := 4 << 16 // ranges that overlap cannot cost more
	for op, err := range a.Operations(cmap) {
		if err != nil {
			continue // A map is PostScript, of which only the tables matter.
		}
		size := 2
		if op.Operator == "endbfrange" {
			size = 3
		} else if op.Operator != "endbfchar" {
			continue
		}
		for entry := op.Operands; len(entry) >= size; entry = entry[size:] {
			code := codeOf(entry[0])
			text, ok := entry[size-1].(parse.String)
			if ok && (strings.Trim(string(text), "\x00") == "" || text == "\xFE\xFF" || text == "\xFF\xFE") {
				code++ // the standards bar these values
			}
			for last := codeOf(entry[size-2]); code <= last && budget > 0; code, budget = code+1, budget-1 {
				f.mapped[code/8] |= 1 << (code % 8)
			}
		}
	}
}

func (a *audit) checkCodes(f *fontCheck, codes string) {
	a.checkValue(parse.String(codes))
	for ; len(codes) >= f.codeSize; codes = codes[f.codeSize:] {
		switch code := codeOf(parse.String(codes[:f.codeSize])); {
		case code == 0 && f.codeSize == 2:
			a.fail(all, "draws a missing glyph of "+f.name)
		case !f.byDefault && f.mapped[code/8]&(1<<(code%8)) == 0:
			a.fail(UA|A2, "does not say which text the glyphs of "+f.name+" stand for")
		}
	}
}
