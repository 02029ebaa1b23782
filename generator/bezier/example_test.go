package bezier_test

import (
	"fmt"

	"github.com/shadowplot/shadowplot/generator/bezier"
)

func Example() {
	curve := bezier.Curve{{X: 0, Y: 0}, {X: 0.4, Y: 0.8}, {X: 1, Y: 1}}
	fmt.Printf("%.3f\n", curve.Reduce(0.4))
	fmt.Printf("%.3f\n", curve.At(0.4))
	// Output:
	// [{0.160 0.320} {0.640 0.880}]
	// {0.352 0.544}
}
