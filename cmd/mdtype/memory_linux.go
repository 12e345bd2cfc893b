package main

import (
	"io/fs"
	"math"
	"os"
	"path"
	"strconv"
	"strings"
	"syscall"
)

// memoryLimit returns how many bytes the process may come to use, by its container's limit and by
// that of ulimit -v or -d.
func memoryLimit() int64 {
	root := os.DirFS("/")
	return min(cgroupLimit(root), addressRoom(root))
}

// cgroupLimit returns the least limit of the process's control group and those above it, in either
// version. A container sees its own group as the top one, whatever path it is told.
func cgroupLimit(root fs.FS) int64 {
	limit := int64(noLimit)
	groups, _ := fs.ReadFile(root, "proc/self/cgroup")
	for line := range strings.Lines(string(groups)) {
		_, line, _ = strings.Cut(strings.TrimSpace(line), ":")
		controllers, group, _ := strings.Cut(line, ":")
		mount, names := "sys/fs/cgroup", []string{"memory.max", "memory.high"}
		if strings.Contains(controllers, "memory") {
			mount, names = path.Join(mount, controllers), []string{"memory.limit_in_bytes"}
		} else if controllers != "" {
			continue
		}
		for group = path.Join("/", group); ; group = path.Dir(group) {
			for _, name := range names {
				text, _ := fs.ReadFile(root, path.Join(mount, group, name))
				if bytes, err := strconv.ParseInt(strings.TrimSpace(string(text)), 10, 64); err == nil && bytes > 0 {
					limit = min(limit, bytes)
				}
			}
			if group == "/" {
				break
			}
		}
	}
	return limit
}

// addressRoom returns what is left of the limits on address space. Go reserves about 1.2 GB of it
// before main starts, and more for the heap in steps of one arena.
func addressRoom(root fs.FS) int64 {
	const (
		arena                 = 64 << 20
		totalField, dataField = 0, 5 // of statm
	)
	room := int64(noLimit)
	for resource, field := range map[int]int{syscall.RLIMIT_AS: totalField, syscall.RLIMIT_DATA: dataField} {
		limit := resourceLimit(resource)
		if limit == noLimit {
			continue
		}
		sizes, _ := fs.ReadFile(root, "proc/self/statm")
		if fields := strings.Fields(string(sizes)); len(fields) > field {
			pages, _ := strconv.ParseInt(fields[field], 10, 64)
			limit -= pages * int64(os.Getpagesize())
		}
		if resource == syscall.RLIMIT_AS {
			limit -= limit % arena
		}
		room = min(room, max(limit, 0))
	}
	return room
}

func resourceLimit(resource int) int64 {
	var limit syscall.Rlimit
	if syscall.Getrlimit(resource, &limit) != nil || limit.Cur > math.MaxInt64 {
		return noLimit
	}
	return int64(limit.Cur)
}
