// Package hugepages asks Linux for huge pages for the heap. A page fault for every 4 KiB of it would
// take a quarter of a build's time. Most kernels give huge pages only to those who ask, and Go does not.
//
// It imports next to nothing, so that it is initialised before the packages that allocate at start-up.
package hugepages
