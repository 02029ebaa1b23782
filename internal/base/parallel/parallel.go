// Package parallel spreads work over the processor's cores.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Each calls work for each i below n, and returns when all are done. The calls
// are made in no order, so each should keep its result at its own index.
func Each(n int, work func(i int)) {
	var (
		next    atomic.Int64
		helpers sync.WaitGroup
	)
	take := func() {
		for i := next.Add(1) - 1; i < int64(n); i = next.Add(1) - 1 {
			work(int(i))
		}
	}
	for range min(n, runtime.GOMAXPROCS(0)) - 1 {
		helpers.Go(take)
	}
	take()
	helpers.Wait()
}
