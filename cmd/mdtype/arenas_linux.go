package main

// A binary that is linked to the C library starts its threads through it, and glibc reserves address
// space for each: an arena of 64 MiB, and a stack of 8. Under ulimit -v that is the room which the heap
// needs. Go starts threads before any Go code runs, so only C can ask for less in time. A build
// without cgo leaves this file out, and has no such threads.

/*
#define _GNU_SOURCE
#include <malloc.h>
#include <pthread.h>
#include <sys/resource.h>

__attribute__((constructor)) static void spareAddressSpace(void) {
#ifdef __GLIBC__
	struct rlimit limit;
	pthread_attr_t threads;
	mallopt(M_ARENA_MAX, 1); // Go hardly uses malloc, and each arena takes time to map.
	if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY || pthread_attr_init(&threads) != 0) {
		return;
	}
	pthread_attr_setstacksize(&threads, 512 << 10); // Go code runs on stacks of its own.
	pthread_setattr_default_np(&threads);
	pthread_attr_destroy(&threads);
#endif
}
*/
import "C"
