package remote

import (
	"errors"
	"fmt"
	"net/netip"
	"net/url"
	"syscall"
)

func checkURL(u *url.URL) error {
	if u.Scheme != "http" && u.Scheme != "https" {
		return errors.New("only http and https URLs are fetched")
	}
	if u.Hostname() == "" {
		return errors.New("the URL has no host")
	}
	return nil
}

// checkDial runs after a name is resolved and before each connection, so neither DNS nor a redirect can
// lead around it. Cloud hosts serve their credentials on link-local addresses. Loopback and private
// addresses pass, because that is where an intranet keeps its images.
func checkDial(_, address string, _ syscall.RawConn) error {
	target, err := netip.ParseAddrPort(address)
	if err != nil {
		return err
	}
	switch ip := target.Addr().Unmap(); {
	case ip.IsLinkLocalUnicast():
		return fmt.Errorf("%v is a link-local address, which is never fetched", ip)
	case ip.IsMulticast(), ip.WithZone("").IsUnspecified():
		return fmt.Errorf("%v is not the address of a host", ip)
	}
	return nil
}
