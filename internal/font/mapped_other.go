//go:build !unix

package font

import "os"

func mapIfLarge(path string) ([]byte, error) { return os.ReadFile(path) }
