// Package badges takes out of a page the remote images that, when they are not fetched, would leave
// only stray words: the "build" and "licence" of a row of badges.
package badges

import (
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/site/internal/remote"
)

// services draw badges at addresses that do not say so.
const services = `shields.io badgen.net travis-ci.org travis-ci.com circleci.com ci.appveyor.com
	forthebadge.com nodei.co david-dm.org godoc.org deps.rs poser.pugx.org`

// isKnown recognises a badge by its address.
func isKnown(u *url.URL) bool {
	host := "." + strings.ToLower(u.Hostname())
	for service := range strings.FieldsSeq(services) {
		if strings.HasSuffix(host, "."+service) {
			return true
		}
	}
	words := strings.FieldsFunc(host+strings.ToLower(u.Path), func(r rune) bool { return r < 'a' || r > 'z' })
	return (slices.Contains(words, "badge") || slices.Contains(words, "badges")) && isDrawn(u)
}

// isDrawn tells what a server draws on request from a photograph or a screenshot.
func isDrawn(u *url.URL) bool {
	switch strings.ToLower(path.Ext(u.Path)) {
	case ".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif":
		return false
	}
	return true
}

// address returns nil unless an image is remote.
func address(image *doc.Image) *url.URL {
	written := remote.Address(image.Source)
	if written == "" {
		return nil
	}
	u, _ := url.Parse(written)
	return u
}

// soleImage returns the image that an inline is, or is a link around.
func soleImage(in doc.Inline) (image *doc.Image, link *doc.Link) {
	if link, _ = in.(*doc.Link); link != nil {
		content := slices.DeleteFunc(slices.Clone(link.Inlines), isGap)
		if len(content) != 1 {
			return nil, nil
		}
		in = content[0]
	}
	image, _ = in.(*doc.Image)
	return image, link
}

// isGap reports whether an inline is what people put between badges.
func isGap(in doc.Inline) bool {
	switch in := in.(type) {
	case *doc.Text:
		return strings.Trim(in.Text, " \t\n\u00a0\u2002\u2003|·•") == ""
	case *doc.Break:
		return true
	}
	return false
}

// isButton reports whether an inline is a link around a remote drawing. Several in a row are badges.
func isButton(in doc.Inline) bool {
	image, link := soleImage(in)
	if image == nil || link == nil {
		return false
	}
	u := address(image)
	return u != nil && strings.EqualFold(path.Ext(u.Path), ".svg")
}
