package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/testkit/tools"
)

// standInScript takes the binary's place. It shows what reaches it, and ends as it is told to.
const standInScript = `#!/bin/sh
case $1 in
status) echo complaint >&2; exit "$2" ;;
copy) exec cat ;;
die) kill -TERM $$ ;;
wait) trap 'echo caught; exit 7' INT TERM HUP; echo ready; while :; do sleep 0.05; done ;;
*) printf '[%s]' "$@" ;;
esac
`

func standIn(t target, _ version) (compiled, error) {
	return compiled{[]byte(standInScript + "# " + t.String()), []byte("Licences for " + t.String())}, nil
}

// standInRelease returns the folder of a release v1.2.3 for some targets, or for the default ones.
func standInRelease(t *testing.T, targets ...string) string {
	t.Helper()
	t.Chdir(tools.Root(t))
	r := release{version: must(parseVersion("v1.2.3")), dir: t.TempDir(), compile: standIn, written: func(string) {}}
	if err := r.write(must(parseTargets(targets))); err != nil {
		t.Fatal(err)
	}
	return r.dir
}

func unpack(file string) map[string]entry {
	data, entries := must(os.ReadFile(file)), map[string]entry{}
	if strings.HasSuffix(file, "gz") {
		r := tar.NewReader(must(gzip.NewReader(bytes.NewReader(data))))
		for h, err := r.Next(); err == nil; h, err = r.Next() {
			entries[h.Name] = entry{h.Name, h.FileInfo().Mode(), must(io.ReadAll(r))}
		}
		return entries
	}
	for _, f := range must(zip.NewReader(bytes.NewReader(data), int64(len(data)))).File {
		entries[f.Name] = entry{f.Name, f.Mode(), must(io.ReadAll(must(f.Open())))}
	}
	return entries
}

func TestEveryPlatformIsPackaged(t *testing.T) {
	dir := standInRelease(t)
	var launcher manifest
	launcherText := unpack(filepath.Join(dir, "npm/mdtype-1.2.3.tgz"))["package/package.json"].data
	if err := json.Unmarshal(launcherText, &launcher); err != nil || bytes.Contains(launcherText, []byte("scripts")) {
		t.Fatalf("%v in %s", err, launcherText)
	}
	for _, want := range []struct{ target, program, archive, npm, wheel string }{
		{"linux/amd64", "mdtype", "tar.gz", "linux-x64", "manylinux2014_x86_64.manylinux_2_17_x86_64.musllinux_1_1_x86_64"},
		{"linux/arm64", "mdtype", "tar.gz", "linux-arm64", "manylinux2014_aarch64.manylinux_2_17_aarch64.musllinux_1_1_aarch64"},
		{"darwin/amd64", "mdtype", "tar.gz", "darwin-x64", "macosx_12_0_x86_64"},
		{"darwin/arm64", "mdtype", "tar.gz", "darwin-arm64", "macosx_12_0_arm64"},
		{"windows/amd64", "mdtype.exe", "zip", "win32-x64", "win_amd64"},
		{"windows/arm64", "mdtype.exe", "zip", "win32-arm64", "win_arm64"},
	} {
		holds := func(file, programFolder, licenceFolder string) map[string]entry {
			entries := unpack(filepath.Join(dir, file))
			if p := entries[programFolder+want.program]; p.mode != 0o755 || !bytes.HasSuffix(p.data, []byte(want.target)) {
				t.Errorf("%s lacks its program, and has %v", file, slices.Sorted(maps.Keys(entries)))
			}
			for _, name := range []string{"LICENSE", "NOTICES.md", "THIRD-PARTY-LICENSES.txt"} {
				if len(entries[licenceFolder+name].data) == 0 {
					t.Errorf("%s lacks %s", file, name)
				}
			}
			return entries
		}
		folder := "mdtype_v1.2.3_" + strings.ReplaceAll(want.target, "/", "_")
		holds(folder+"."+want.archive, folder+"/", folder+"/")

		var m manifest
		text := holds("npm/mdtype-"+want.npm+"-1.2.3.tgz", "package/bin/", "package/")["package/package.json"].data
		err := json.Unmarshal(text, &m)
		if err != nil || m.OS[0]+"-"+m.CPU[0] != want.npm || launcher.OptionalDependencies[m.Name] != m.Version {
			t.Errorf("%v in %s", err, text)
		}

		const info = "mdtype-1.2.3.dist-info/"
		wheel := holds("wheels/mdtype-1.2.3-py3-none-"+want.wheel+".whl", "mdtype-1.2.3.data/scripts/", info+"licenses/")
		checkRecord(t, wheel, info+"RECORD")
		for tag := range strings.SplitSeq(want.wheel, ".") {
			if !bytes.Contains(wheel[info+"WHEEL"].data, []byte("\nTag: py3-none-"+tag+"\n")) {
				t.Errorf("the wheel lacks the tag %s", tag)
			}
		}
	}
}

func checkRecord(t *testing.T, wheel map[string]entry, name string) {
	t.Helper()
	rows := must(csv.NewReader(bytes.NewReader(wheel[name].data)).ReadAll())
	for _, e := range wheel {
		sum := sha256.Sum256(e.data)
		want := []string{e.name, "sha256=" + base64.RawURLEncoding.EncodeToString(sum[:]), fmt.Sprint(len(e.data))}
		if e.name == name {
			want = []string{name, "", ""}
		}
		if len(rows) != len(wheel) || !slices.ContainsFunc(rows, func(row []string) bool { return slices.Equal(row, want) }) {
			t.Errorf("RECORD should have %v, and is %v", want, rows)
		}
	}
}

func TestReleasesRepeatAndTheSumsCoverThem(t *testing.T) {
	first, second := standInRelease(t), standInRelease(t)
	sums := string(must(os.ReadFile(filepath.Join(first, "SHA256SUMS"))))
	for line := range strings.Lines(sums) {
		sum, name, _ := strings.Cut(strings.TrimSpace(line), "  ")
		if got := fmt.Sprintf("%x", sha256.Sum256(must(os.ReadFile(filepath.Join(second, name))))); got != sum {
			t.Errorf("%s differs", name)
		}
	}
	if files := strings.Count(sums, "\n"); files != 3*len(platforms)+1 {
		t.Errorf("%d files are summed", files)
	}
}

func TestAnotherTargetGetsOnlyAnArchive(t *testing.T) {
	if files := must(os.ReadDir(standInRelease(t, "freebsd/amd64"))); len(files) != 2 {
		t.Errorf("the release is %v", files)
	}
}

func TestALargeBinaryFails(t *testing.T) {
	t.Chdir(tools.Root(t))
	large := func(target, version) (compiled, error) { return compiled{binary: make([]byte, 50_000_000)}, nil }
	r := release{dir: t.TempDir(), compile: large}
	if err := r.write([]target{{"linux", "amd64"}}); err == nil || !strings.Contains(err.Error(), "under 50 MB") {
		t.Errorf("the error is %v", err)
	}
}

func TestVersions(t *testing.T) {
	for _, want := range []version{
		{"v1.2.3", "1.2.3", "1.2.3"},
		{"0.4", "0.4.0", "0.4.0"},
		{"v1.2.3-rc.1", "1.2.3-rc.1", "1.2.3rc1"},
		{"v1.2.3-beta2", "1.2.3-beta.2", "1.2.3b2"},
		{"v1.2.3-4-g0a1b2c-dirty", "1.2.3-dev-4-g0a1b2c-dirty", "1.2.3.dev0+4.g0a1b2c.dirty"},
		{"0a1B2c", "0.0.0-dev-0a1b2c", "0.0.0.dev0+0a1b2c"},
	} {
		if got, err := parseVersion(want.given); got != want || err != nil {
			t.Errorf("got %v, %v; want %v", got, err, want)
		}
	}
	for _, given := range []string{"1.0 beta", "release/1", "-1"} {
		if _, err := parseVersion(given); err == nil {
			t.Errorf("%q is taken for a version", given)
		}
	}
}
