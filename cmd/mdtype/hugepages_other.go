//go:build !linux

package main

func useHugePages(_, _ uint64) {}
