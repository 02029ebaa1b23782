package generator_test

import (
	"fmt"
	"log"
	"os"

	"github.com/shadowplot/shadowplot/generator"
)

func Example() {
	curve, err := generator.Parse("ease-in")
	if err != nil {
		log.Fatal(err)
	}
	if _, err := generator.Render(os.Stdout, generator.Options{Format: "json", Detail: 3}, curve); err != nil {
		log.Fatal(err)
	}
	// Output:
	// {
	//   "plots": [
	//     {
	//       "name": "ease-in",
	//       "value": "cubic-bezier(0.42, 0, 1, 1)",
	//       "selector": ".grid",
	//       "dots": [[0,300],[133.78,222.22],[250.22,77.78]]
	//     }
	//   ]
	// }
}

func ExampleCurve_ToLinear() {
	curve, err := generator.Parse(`path("M0 100 L40 -20 L100 0")`)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(curve.ToLinear(0.002))
	// Output: linear(0, 1.2 40%, 1) <nil>
}
