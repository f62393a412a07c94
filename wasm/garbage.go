//go:build js && wasm

package main

import "runtime"

// With one thread, a collection that starts during a call lasts as long as the
// call and slows all of it. So garbage is collected between calls, while the
// page is busy with the answer. That also keeps the memory level while a slider
// moves: it would otherwise grow until the garbage matched the live data.

// A collection is due after so many bytes of garbage, or so many calls. A light
// figure would otherwise go on taking new memory for hundreds of moves.
const (
	mostGarbage = 8 << 20
	mostCalls   = 50
)

// headroom is never touched, so it costs no real memory. The collector counts it
// as live, and lets a call allocate that much more before it starts by itself.
var headroom = make([]byte, 24<<20)

var (
	liveBytes uint64
	calls     int
)

// collect is called by the worker once it has sent an answer.
func collect() {
	var stats runtime.MemStats
	calls++
	if runtime.ReadMemStats(&stats); stats.HeapAlloc > liveBytes+mostGarbage || calls >= mostCalls {
		runtime.GC()
		runtime.ReadMemStats(&stats)
		liveBytes, calls = stats.HeapAlloc, 0
	}
	liveBytes = min(liveBytes, stats.HeapAlloc)
	runtime.KeepAlive(headroom)
}
