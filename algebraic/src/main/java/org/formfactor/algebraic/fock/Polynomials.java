package org.formfactor.algebraic.fock;

/**
 * Gegenbauer and Laguerre polynomials with the weights that make them of moderate size.
 *
 * <p>Either, divided by its value at the end of its interval, is a g(j) with g(0) = 1 whose
 * differences d(j) = g(j) − g(j−1) obey (j + c) d(j+1) = j d(j) − (slope·j + offset) g(j). This is
 * DLMF 18.9.1 rearranged. The usual three-term form loses a factor j² near that end, where s states
 * are largest. The weights leave the range of a double, so a power of two is carried beside them.
 */
final class Polynomials {
  /** exp(−512) is a normal double. */
  private static final double DECAY_STEP = 512;

  /** From here on, a Laguerre function of any allowed degree is below 1e-5000. */
  private static final double UNDERFLOW = 5e4;

  private double value = 1;
  private double difference;
  private int exponent;

  private Polynomials() {}

  /** Returns sin^power θ · C(cos θ)/√C(1), for the Gegenbauer polynomial C of order λ = c/2. */
  static double gegenbauer(int degree, int c, int power, double sin, double cos) {
    Polynomials g = new Polynomials();
    for (int i = 0; i < power; i++) {
      g.multiply(sin);
    }
    double versine = sin * sin / (1 + Math.abs(cos));
    double even = g.raise(degree, c, 2 * versine, c * versine);
    return cos < 0 && degree % 2 == 1 ? -even : even;
  }

  /** Returns √[degree!/(degree+2l+1)!] x^l exp(−x/2) L(x), for Laguerre's L of order 2l+1. */
  static double laguerre(int degree, int l, double x) {
    if (x > UNDERFLOW) {
      return 0;
    }
    Polynomials g = new Polynomials();
    for (int i = 1; i <= l; i++) {
      g.multiply(x / Math.sqrt(2.0 * i * (2 * i + 1)));
    }
    for (double rest = x / 2; rest > 0; rest -= DECAY_STEP) {
      g.multiply(Math.exp(-Math.min(rest, DECAY_STEP)));
    }
    return g.raise(degree, 2 * l + 2, 0, x);
  }

  /** Returns the weight so far, times g(degree) √binomial(degree + c − 1, degree). */
  private double raise(int degree, int c, double slope, double offset) {
    for (int j = 0; j < degree; j++) {
      difference = (j * difference - (slope * j + offset) * value) / (j + c);
      value += difference;
      multiply(Math.sqrt((j + c) / (j + 1.0)));
    }
    return Math.scalb(value, exponent);
  }

  private void multiply(double factor) {
    value *= factor;
    difference *= factor;
    int excess = Math.getExponent(Math.abs(value) + Math.abs(difference));
    if (Math.abs(excess) > 64) {
      value = Math.scalb(value, -excess);
      difference = Math.scalb(difference, -excess);
      exponent += excess;
    }
  }
}
