//go:build unix

package diagram

import (
	"os/exec"
	"syscall"
)

// cancelWithChildren makes cancellation end the processes that cmd starts too: a diagram program is
// often a script around the one that does the work.
func cancelWithChildren(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}
