//go:build !linux

package hugepages

// Claim does nothing on this system.
func Claim(_, _ uint64) {}
