package org.formfactor.algebraic.arithmetic;

/**
 * a·b + c with one rounding. On a processor without the instruction, {@link Math#fma} goes through
 * BigDecimal and takes microseconds, so there it is emulated in doubles. The result is the same.
 */
public final class FusedMultiplyAdd {
  private static final boolean IN_HARDWARE = isFast();

  private FusedMultiplyAdd() {}

  /** Returns {@code Math.fma(a, b, c)}. */
  public static double fma(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : emulated(a, b, c);
  }

  /**
   * The base module has no way to ask, so time it. With operands of 750 decimal digits BigDecimal
   * needs far more than 5 µs, and the instruction far less. A wrong guess costs only speed.
   */
  private static boolean isFast() {
    for (int trial = 0; trial < 8; trial++) {
      long start = System.nanoTime();
      double result = Math.fma(Math.PI * 1e-300, Math.E * 1e-300, trial + Math.PI);
      if (System.nanoTime() - start < 5000 && result > 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Splits the product and the sum exactly, and adds the two small parts with rounding to odd,
   * which keeps the last addition from rounding twice.
   */
  static double emulated(double a, double b, double c) {
    double product = a * b;
    if (a == 0 || b == 0) {
      return product + c;
    }
    double largest = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(product);
    if (!(Math.abs(product) > 0x1p-960 && largest < 0x1p990)) {
      return Math.fma(a, b, c);
    }
    double aHi = upperHalf(a);
    double bHi = upperHalf(b);
    double aLo = a - aHi;
    double bLo = b - bHi;
    double productError = aHi * bHi - product + aHi * bLo + aLo * bHi + aLo * bLo;
    double sum = product + c;
    double sumError = DoubleDouble.sumError(product, c, sum);
    double rest = productError + sumError;
    double lost = DoubleDouble.sumError(productError, sumError, rest);
    boolean even = (Double.doubleToRawLongBits(rest) & 1) == 0;
    return sum + (lost != 0 && even ? Math.nextAfter(rest, lost * Double.POSITIVE_INFINITY) : rest);
  }

  /** Returns the leading 26 bits (Veltkamp's splitting). */
  private static double upperHalf(double x) {
    double scaled = (0x1p27 + 1) * x;
    return scaled - (scaled - x);
  }
}
