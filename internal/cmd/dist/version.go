package main

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
)

// version is a release's name as each kind of package spells it.
type version struct {
	given  string
	npm    string // Semantic Versioning
	python string // PEP 440, in its normal form
}

var (
	versionText = regexp.MustCompile(`^[0-9A-Za-z][0-9A-Za-z.+_-]*$`)
	numbered    = regexp.MustCompile(`^v?(0|[1-9]\d*)\.(0|[1-9]\d*)(?:\.(0|[1-9]\d*))?(?:[-+](.+))?$`)
	preRelease  = regexp.MustCompile(`^(alpha|beta|rc)\.?(0|[1-9]\d*)$`)
	nameParts   = regexp.MustCompile(`[0-9a-z]+`)
)

// parseVersion takes a tag such as v1.2.0 or v1.2.0-rc.1. Any other name, such as a commit's, becomes
// a development version.
func parseVersion(given string) (version, error) {
	if !versionText.MatchString(given) {
		return version{}, fmt.Errorf("the version %q may hold only letters, digits and . + _ -", given)
	}
	number, rest := "0.0.0", given
	if m := numbered.FindStringSubmatch(given); m != nil {
		number, rest = m[1]+"."+m[2]+"."+cmp.Or(m[3], "0"), m[4]
	}
	parts := nameParts.FindAllString(strings.ToLower(rest), -1)
	if len(parts) == 0 {
		return version{given, number, number}, nil
	}
	if m := preRelease.FindStringSubmatch(rest); m != nil {
		short := strings.NewReplacer("alpha", "a", "beta", "b").Replace(m[1])
		return version{given, number + "-" + m[1] + "." + m[2], number + short + m[2]}, nil
	}
	return version{given, number + "-dev-" + strings.Join(parts, "-"), number + ".dev0+" + strings.Join(parts, ".")}, nil
}
