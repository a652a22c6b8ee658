package cli

import (
	"os"
	"runtime/debug"
)

// By how many percent the heap may grow between two collections. What is loaded
// stays, so looking for garbage then is lost time. After that a long program's
// used pages are the only garbage, and would grow as large as all the rest.
const whileLoading, whileReading = 1000, 30

func setCollector(percent int) {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(percent)
	}
}
