package main

import (
	"bytes"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"slices"
	"strings"
)

var (
	//go:embed launchers/init.py
	pythonInit []byte
	//go:embed launchers/main.py
	pythonMain []byte
)

// writeWheel makes the binary itself the wheel's script, so that no Python starts when it runs.
func (r *release) writeWheel(p platform, program entry, licences []entry) error {
	name := "mdtype-" + r.version.python
	info := name + ".dist-info"
	entries := slices.Concat(
		under("mdtype", entry{"__init__.py", 0o644, pythonInit}, entry{"__main__.py", 0o644, pythonMain}),
		under(name+".data/scripts", program),
		under(info+"/licenses", licences...),
		under(info, entry{"METADATA", 0o644, r.metadata(licences)}, entry{"WHEEL", 0o644, p.wheelFile()}),
	)
	entries = append(entries, record(info+"/RECORD", entries))
	return r.save("wheels/"+name+"-py3-none-"+p.wheelTags+".whl", packZip, entries)
}

func (r *release) metadata(licences []entry) []byte {
	var b bytes.Buffer
	fmt.Fprintf(&b, "Metadata-Version: 2.4\nName: mdtype\nVersion: %s\nSummary: %s\n", r.version.python, summary)
	fmt.Fprintf(&b, "License: MIT, with the fonts, data and libraries of %s under their own\n", r.notices.name)
	for _, file := range licences {
		fmt.Fprintf(&b, "License-File: %s\n", file.name)
	}
	fmt.Fprintf(&b, "Requires-Python: >=3.8\nDescription-Content-Type: text/markdown\n\n%s", r.readme.data)
	return b.Bytes()
}

func (p platform) wheelFile() []byte {
	b := bytes.NewBufferString("Wheel-Version: 1.0\nGenerator: mdtype-dist\nRoot-Is-Purelib: false\n")
	for tag := range strings.SplitSeq(p.wheelTags, ".") {
		fmt.Fprintf(b, "Tag: py3-none-%s\n", tag)
	}
	return b.Bytes()
}

// record lists each file with its hash and size, and then itself with neither.
func record(name string, entries []entry) entry {
	var b bytes.Buffer
	for _, e := range entries {
		sum := sha256.Sum256(e.data)
		fmt.Fprintf(&b, "%s,sha256=%s,%d\n", e.name, base64.RawURLEncoding.EncodeToString(sum[:]), len(e.data))
	}
	fmt.Fprintf(&b, "%s,,\n", name)
	return entry{name, 0o644, b.Bytes()}
}
