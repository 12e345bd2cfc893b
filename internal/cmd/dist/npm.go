package main

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"strings"
)

//go:embed launchers/mdtype.cjs
var nodeLauncher []byte

// manifest is a package.json. It has no scripts: npm picks a platform's package by OS and CPU.
type manifest struct {
	Name                 string            `json:"name"`
	Version              string            `json:"version"`
	Description          string            `json:"description"`
	License              string            `json:"license"`
	Bin                  map[string]string `json:"bin,omitempty"`
	Engines              map[string]string `json:"engines,omitempty"`
	OptionalDependencies map[string]string `json:"optionalDependencies,omitempty"`
	OS                   []string          `json:"os,omitempty"`
	CPU                  []string          `json:"cpu,omitempty"`
	PreferUnplugged      bool              `json:"preferUnplugged,omitempty"` // Yarn must not leave it in a zip file
}

func (p platform) npmName() string { return "@mdtype/" + p.npmOS + "-" + p.npmCPU }

func (r *release) writeNPM(p platform, program entry, licences []entry) error {
	m := manifest{
		Name:            p.npmName(),
		Description:     "The binary of the package mdtype for " + p.String(),
		License:         "SEE LICENSE IN " + r.notices.name,
		OS:              []string{p.npmOS},
		CPU:             []string{p.npmCPU},
		PreferUnplugged: true,
	}
	return r.savePackage(m, append(under("bin", program), licences...))
}

// writeLauncher writes the package that users ask for.
func (r *release) writeLauncher(packaged []platform) error {
	launcher := entry{"bin/mdtype.cjs", 0o755, nodeLauncher}
	m := manifest{
		Name:                 "mdtype",
		Description:          summary,
		License:              "MIT",
		Bin:                  map[string]string{"mdtype": launcher.name},
		Engines:              map[string]string{"node": ">=16"},
		OptionalDependencies: map[string]string{},
	}
	for _, p := range packaged {
		m.OptionalDependencies[p.npmName()] = r.version.npm
	}
	return r.savePackage(m, []entry{launcher, r.licence, r.notices, r.readme})
}

// savePackage names the file as npm pack would.
func (r *release) savePackage(m manifest, entries []entry) error {
	m.Version = r.version.npm
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(m); err != nil {
		return err
	}
	entries = append([]entry{{"package.json", 0o644, text.Bytes()}}, entries...)
	name := strings.NewReplacer("@", "", "/", "-").Replace(m.Name)
	return r.save("npm/"+name+"-"+m.Version+".tgz", packTar, under("package", entries...))
}
