//go:build !linux

package clock

func yield() {}
