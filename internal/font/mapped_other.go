//go:build !unix

package font

import "os"

// installedFile returns the bytes of a system font.
func installedFile(path string) ([]byte, error) { return os.ReadFile(path) }
