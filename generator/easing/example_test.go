package easing_test

import (
	"fmt"
	"log"

	"github.com/shadowplot/shadowplot/generator/easing"
)

func Example() {
	f, err := easing.Parse("ease")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v is at %.4f halfway\n", f, f.At(0.5))
	// Output: cubic-bezier(0.25, 0.1, 0.25, 1) is at 0.8024 halfway
}

func ExampleToLinear() {
	graph, err := easing.Steps{Count: 2}.Graph()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(easing.ToLinear(graph, 0.002))
	// Output: linear(0 0% 50%, 0.5 50% 100%, 1) <nil>
}

func ExampleNamed() {
	_, spring, err := easing.Named(`{ type: "spring", stiffness: 300, damping: 20 }`)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(spring, "lasts", spring.Duration())
	fmt.Println(easing.SpringParameters(spring))
	// Output:
	// spring(stiffness 300, damping 20) lasts 712ms
	// [stiffness 300 damping 20 mass 1 velocity 0]
}
