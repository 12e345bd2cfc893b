package main

import (
	"testing"
	"testing/fstest"
)

func TestCgroupLimit(t *testing.T) {
	const groups, top = "proc/self/cgroup", "sys/fs/cgroup/"
	for name, c := range map[string]struct {
		files map[string]string
		want  int64
	}{
		"no groups":    {nil, noLimit},
		"v2 unlimited": {map[string]string{groups: "0::/\n", top + "memory.max": "max\n"}, noLimit},
		"v2 container": {map[string]string{groups: "0::/\n", top + "memory.max": "500\n"}, 500},
		"v2 throttled": {map[string]string{groups: "0::/\n", top + "memory.max": "500\n", top + "memory.high": "400\n"}, 400},
		"v2 parent":    {map[string]string{groups: "0::/a/b\n", top + "a/b/memory.max": "max\n", top + "a/memory.max": "300\n"}, 300},
		"v1 container": {map[string]string{groups: "5:cpu:/x\n4:memory:/docker/1\n", top + "memory/memory.limit_in_bytes": "200\n"}, 200},
		"v1 on a host": {map[string]string{groups: "4:memory:/job\n0::/\n", top + "memory/job/memory.limit_in_bytes": "100\n"}, 100},
	} {
		root := fstest.MapFS{}
		for file, text := range c.files {
			root[file] = &fstest.MapFile{Data: []byte(text)}
		}
		if got := cgroupLimit(root); got != c.want {
			t.Errorf("%s: got %d, want %d", name, got, c.want)
		}
	}
}
