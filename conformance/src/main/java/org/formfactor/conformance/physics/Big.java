package org.formfactor.conformance.physics;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Decimal arithmetic in which the kit's formulas come out right to the last bit of a double. */
public final class Big {
  /** Enough for a formula without cancellation. */
  public static final MathContext PRECISION = new MathContext(40);

  private Big() {}

  /** Returns the exact value of a double. */
  public static BigDecimal of(double value) {
    return new BigDecimal(value);
  }

  public static BigDecimal factorial(int n) {
    return new BigDecimal(product(1, n));
  }

  /** Returns low·(low+1)···high, and 1 if there is no factor. */
  static BigInteger product(int low, int high) {
    if (low >= high) {
      return low == high ? BigInteger.valueOf(low) : BigInteger.ONE;
    }
    int middle = Math.floorDiv(low + high, 2);
    return product(low, middle).multiply(product(middle + 1, high));
  }

  static BigInteger binomial(int n, int k) {
    return k < 0 || k > n ? BigInteger.ZERO : product(n - k + 1, n).divide(product(1, k));
  }

  /** Returns √(above/below). */
  public static BigDecimal rootOfRatio(BigDecimal above, BigDecimal below) {
    return root(above.round(PRECISION).divide(below.round(PRECISION), PRECISION));
  }

  /** Two Newton steps from a double. Java 17's own root is many times slower. */
  static BigDecimal root(BigDecimal square) {
    if (square.signum() == 0) {
      return square;
    }
    int half = (square.precision() - square.scale()) / 2;
    double scaled = square.round(MathContext.DECIMAL64).scaleByPowerOfTen(-2 * half).doubleValue();
    BigDecimal root = BigDecimal.valueOf(Math.sqrt(scaled)).scaleByPowerOfTen(half);
    for (int step = 0; step < 2; step++) {
      root = root.add(square.divide(root, PRECISION)).multiply(of(0.5), PRECISION);
    }
    return root;
  }

  /** Returns (−1)ⁿ. */
  public static int sign(int n) {
    return n % 2 == 0 ? 1 : -1;
  }
}
