package main

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"runtime/pprof"
)

// startProfiles writes profiles to the files that MDTYPE_CPUPROFILE and MDTYPE_MEMPROFILE name.
func startProfiles() (stop func(), err error) {
	var cpu *os.File
	if name := os.Getenv("MDTYPE_CPUPROFILE"); name != "" {
		if cpu, err = os.Create(name); err != nil {
			return nil, err
		}
		if err := pprof.StartCPUProfile(cpu); err != nil {
			return nil, err
		}
	}
	heap := os.Getenv("MDTYPE_MEMPROFILE")
	if heap == "" {
		runtime.MemProfileRate = 0
	}
	return func() {
		var err error
		if cpu != nil {
			pprof.StopCPUProfile()
			err = cpu.Close()
		}
		if heap != "" {
			err = errors.Join(err, writeHeapProfile(heap))
		}
		if err != nil {
			fmt.Fprintln(os.Stderr, "mdtype: warning: cannot write a profile:", err)
		}
	}, nil
}

func writeHeapProfile(name string) error {
	f, err := os.Create(name)
	if err != nil {
		return err
	}
	runtime.GC() // The profile lags until the next collection.
	return errors.Join(pprof.Lookup("allocs").WriteTo(f, 0), f.Close())
}
