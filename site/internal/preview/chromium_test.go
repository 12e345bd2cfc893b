//go:build unix

package preview

import (
	"bufio"
	"encoding/json"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/mdtype/mdtype/internal/testkit/tools"
)

// patience is how long a test waits for the browser before it fails.
const patience = time.Minute

// browser drives one tab of a headless Chromium through the DevTools protocol, over pipes.
type browser struct {
	t       *testing.T
	in, out *os.File
	replies *bufio.Reader
	id      int
	session string
	faults  []string // uncaught exceptions, breaches of the policy and failed requests
}

type params map[string]any

func openBrowser(t *testing.T, url string) *browser {
	t.Helper()
	program := tools.Chromium(t)
	profile, err := os.MkdirTemp("", "mdtype-chromium")
	check(t, err)
	args := []string{"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
		"--remote-debugging-pipe", "--window-size=1280,900", "--user-data-dir=" + profile}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // Chromium does not start as root without it
	}
	theirIn, in, err := os.Pipe()
	check(t, err)
	out, theirOut, err := os.Pipe()
	check(t, err)
	cmd := exec.Command(program, args...)
	cmd.ExtraFiles, cmd.SysProcAttr = []*os.File{theirIn, theirOut}, &syscall.SysProcAttr{Setpgid: true}
	check(t, cmd.Start())
	theirIn.Close()
	theirOut.Close()
	t.Cleanup(func() {
		_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) // with its children
		_ = cmd.Wait()
		in.Close()
		out.Close()
		os.RemoveAll(profile)
	})

	b := &browser{t: t, in: in, out: out, replies: bufio.NewReader(out)}
	target := b.call("Target.createTarget", params{"url": "about:blank"}).TargetID
	b.session = b.call("Target.attachToTarget", params{"targetId": target, "flatten": true}).SessionID
	b.call("Runtime.enable", nil)
	b.call("Log.enable", nil)
	b.call("Page.navigate", params{"url": url})
	return b
}

type result struct {
	TargetID, SessionID string
	Result              struct{ Value json.RawMessage }
}

func (b *browser) call(method string, p params) result {
	b.t.Helper()
	b.id++
	request := params{"id": b.id, "method": method}
	if p != nil {
		request["params"] = p
	}
	if b.session != "" {
		request["sessionId"] = b.session
	}
	encoded, err := json.Marshal(request)
	check(b.t, err)
	_, err = b.in.Write(append(encoded, 0))
	check(b.t, err)
	check(b.t, b.out.SetReadDeadline(time.Now().Add(patience)))
	for {
		raw, err := b.replies.ReadBytes(0)
		check(b.t, err)
		var reply struct {
			ID     int
			Method string
			Result result
		}
		check(b.t, json.Unmarshal(raw[:len(raw)-1], &reply))
		if reply.ID == b.id {
			return reply.Result
		}
		if reply.Method == "Runtime.exceptionThrown" || reply.Method == "Log.entryAdded" && strings.Contains(string(raw), `"level":"error"`) {
			b.faults = append(b.faults, string(raw))
		}
	}
}

// eval returns a script's value as JSON, or "" if it has none or fails.
func (b *browser) eval(script string) string {
	b.t.Helper()
	const helpers = `var $ = (s) => document.querySelector(s), $$ = (s) => [...document.querySelectorAll(s)],
		page = (n) => $$(".page")[n-1], drawing = (n) => page(n).querySelector(".drawing svg");`
	return string(b.call("Runtime.evaluate", params{"expression": helpers + script, "returnByValue": true}).Result.Value)
}

func (b *browser) await(condition string) {
	b.t.Helper()
	for deadline := time.Now().Add(patience); b.eval(condition) != "true"; time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			b.t.Fatalf("never true: %s\nfaults: %s", condition, b.faults)
		}
	}
}

func (b *browser) press(keys ...string) {
	b.t.Helper()
	for _, key := range keys {
		event := params{"type": "keyDown", "key": key}
		if key == "Enter" {
			event["text"], event["windowsVirtualKeyCode"] = "\r", 13
		} else if len(key) == 1 {
			event["text"] = key
		}
		b.call("Input.dispatchKeyEvent", event)
	}
}
