//go:build !unix

package diagram

import "os/exec"

// cancelWithChildren leaves cmd as it is: without process groups, cancellation ends only the program itself.
func cancelWithChildren(*exec.Cmd) {}
