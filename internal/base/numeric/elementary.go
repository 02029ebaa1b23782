package numeric

import "math"

// terms is enough for each series below to converge to 1e-15 on its range.
const terms = 30

// Sincos returns the sine and cosine of an angle in radians, by Taylor series.
func Sincos(angle float64) (sin, cos float64) {
	x := angle - float64(math.Round(angle/(2*math.Pi))*(2*math.Pi))
	term := 1.0
	for n := 1.0; n < terms; n += 2 {
		cos += term
		term = term * x / n
		sin += term
		term = -term * x / (n + 1)
	}
	return sin, cos
}

// Atan2 returns the angle of the vector (x, y) in radians, from -π to π.
func Atan2(y, x float64) float64 {
	switch {
	case x == 0 && y == 0:
		return 0
	case math.Abs(y) > math.Abs(x):
		return math.Copysign(math.Pi/2, y) - atan(x/y)
	case x < 0:
		return math.Copysign(math.Pi, y) + atan(y/x)
	}
	return atan(y / x)
}

// atan halves the angle and sums Gregory's series. x is within ±1.
func atan(x float64) float64 {
	x /= 1 + Hypot(1, x)
	sum, power := 0.0, x
	for n := 1.0; n < 2*terms; n += 2 {
		sum += power / n
		power *= -x * x
	}
	return float64(2 * sum)
}

// Exp2 returns 2 to the power x, by Taylor series.
func Exp2(x float64) float64 {
	whole, fraction := math.Modf(x)
	sum, term := 0.0, 1.0
	for n := 1.0; n < terms; n++ {
		sum += term
		term = term * fraction * math.Ln2 / n
	}
	return math.Ldexp(sum, int(whole))
}

// Hypot returns the length of the vector (x, y).
func Hypot(x, y float64) float64 {
	return math.Sqrt(float64(x*x) + float64(y*y))
}

// Exp returns e to the power x.
func Exp(x float64) float64 {
	const beyond = 1100 // the exponent of any float64, yet within an int
	return Exp2(max(-beyond, min(float64(x*math.Log2E), beyond)))
}

// Log returns the natural logarithm of a positive x, by the series of artanh.
func Log(x float64) float64 {
	fraction, exponent := math.Frexp(x)
	z := (fraction - 1) / (fraction + 1)
	sum, power := 0.0, z
	for n := 1.0; n < 2*terms; n += 2 {
		sum += power / n
		power *= z * z
	}
	return float64(2*sum) + float64(float64(exponent)*math.Ln2)
}
