package org.formfactor.conformance.physics;

import static org.formfactor.conformance.physics.Big.factorial;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Gordon's formula for the radial dipole integral of hydrogen between two different shells. */
public final class Gordon {
  private Gordon() {}

  /** Returns ∫ R(n2,l2) R(n1,l1) r³ dr at z = 1, for l2 = l1 ± 1 and n1 ≠ n2. */
  public static BigDecimal dipole(int n1, int l1, int n2, int l2) {
    return l1 > l2 ? lowering(n1, l1, n2) : lowering(n2, l2, n1);
  }

  /** Returns the optical oscillator strength, for any l2. */
  public static double oscillatorStrength(int n1, int l1, int n2, int l2) {
    if (n1 == n2 || Math.abs(l1 - l2) != 1) {
      return 0;
    }
    double above = (double) (n2 * n2 - n1 * n1) * Math.max(l1, l2);
    double below = 3.0 * n1 * n1 * n2 * n2 * (2 * l1 + 1);
    return dipole(n1, l1, n2, l2)
        .pow(2)
        .multiply(Big.of(above))
        .divide(Big.of(below), Big.PRECISION)
        .doubleValue();
  }

  /** Between (n, l) and (m, l−1). */
  private static BigDecimal lowering(int n, int l, int m) {
    // The terms of the series alternate, and none exceeds (n+m)^(2(n+m)).
    MathContext wide = new MathContext(40 + 2 * (n + m) * Integer.toString(n + m).length());
    BigDecimal x = Big.of(-4.0 * n * m).divide(Big.of(n - m).pow(2), wide);
    BigDecimal ratio = Big.of(n - m).divide(Big.of(n + m), wide);
    BigDecimal bracket =
        terminating(n - l - 1, m - l, 2 * l, x, wide)
            .subtract(ratio.pow(2).multiply(terminating(n - l + 1, m - l, 2 * l, x, wide)), wide);
    BigDecimal root =
        Big.rootOfRatio(
            factorial(n + l).multiply(factorial(m + l - 1)),
            factorial(n - l - 1).multiply(factorial(m - l)));
    BigDecimal powers =
        new BigDecimal(BigInteger.valueOf(4L * n * m).pow(l + 1))
            .multiply(Big.of(n - m).pow(n + m - 2 * l - 2, wide))
            .divide(Big.of(n + m).pow(n + m), Big.PRECISION);
    return bracket
        .multiply(root)
        .multiply(powers)
        .divide(factorial(2 * l - 1).multiply(Big.of(4 * Big.sign(m - l))), Big.PRECISION);
  }

  /** ₂F₁(−a, −b; c; x). */
  private static BigDecimal terminating(int a, int b, int c, BigDecimal x, MathContext wide) {
    BigDecimal term = BigDecimal.ONE;
    BigDecimal sum = term;
    for (int j = 0; j < Math.min(a, b); j++) {
      term =
          term.multiply(x)
              .multiply(Big.of((a - j) * (b - j)))
              .divide(Big.of((c + j) * (j + 1)), wide);
      sum = sum.add(term, wide);
    }
    return sum;
  }
}
