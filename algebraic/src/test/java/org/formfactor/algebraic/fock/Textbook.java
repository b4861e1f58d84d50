package org.formfactor.algebraic.fock;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.formfactor.api.State;

/** The wave functions from sums of monomials, with digits enough for their cancellation. */
record Textbook(State state) {
  private static final MathContext DIGITS = new MathContext(100);
  private static final MathContext FEW = new MathContext(25);

  Complex position(Vector3 r) {
    int n = state.n();
    int l = state.l();
    BigDecimal x = square(r).sqrt(FEW).multiply(beta()).multiply(BigDecimal.valueOf(2), DIGITS);
    BigDecimal sum = ZERO;
    BigDecimal term = x.pow(l, DIGITS).divide(factorial(2 * l + 1), DIGITS);
    for (int j = 0; j < n - l; j++) {
      sum = sum.add(term, DIGITS);
      term = scaled(term.multiply(x), j + l + 1 - n, (j + 1L) * (j + 2 * l + 2));
    }
    double half = x.doubleValue() / 2;
    double rest = x.divide(BigDecimal.valueOf(2)).subtract(new BigDecimal(half)).doubleValue();
    BigDecimal norm =
        scaled(beta().pow(3).multiply(factorial(n + l)), 4, n).divide(factorial(n - l - 1), FEW);
    double radial = sum.multiply(norm.sqrt(FEW)).doubleValue() * Math.exp(-half) * (1 - rest);
    return spherical(r).times(radial);
  }

  /** The formula of Podolsky and Pauling, with the phase of exp(−i p·r). */
  Complex momentum(Vector3 p) {
    int n = state.n();
    int l = state.l();
    BigDecimal t = square(p).divide(beta().pow(2), DIGITS);
    BigDecimal polynomial =
        gegenbauer(n - l - 1, 2 * l + 2, t.subtract(ONE).divide(t.add(ONE), DIGITS));
    BigDecimal norm =
        t.pow(l, FEW)
            .multiply(factorial(n - l - 1).multiply(BigDecimal.valueOf(2L * n)))
            .divide(factorial(n + l).multiply(beta().pow(3)), FEW);
    BigDecimal radial =
        polynomial
            .multiply(
                norm.sqrt(FEW).multiply(factorial(l)).multiply(BigDecimal.valueOf(4).pow(l + 1)))
            .divide(t.add(ONE).pow(l + 2, FEW), FEW);
    return spherical(p).times(radial.doubleValue() / Math.sqrt(Math.PI)).turned(-l);
  }

  private Complex spherical(Vector3 r) {
    int l = state.l();
    int m = Math.abs(state.m());
    BigDecimal cos =
        r.length() == 0 ? ONE : new BigDecimal(r.z()).divide(square(r).sqrt(FEW), DIGITS);
    BigDecimal norm =
        ONE.subtract(cos.pow(2))
            .pow(m, FEW)
            .multiply(factorial(l - m).multiply(BigDecimal.valueOf(2L * l + 1)))
            .divide(factorial(l + m), FEW);
    BigDecimal odd = factorial(2 * m).divide(factorial(m).multiply(BigDecimal.valueOf(2).pow(m)));
    double legendre =
        gegenbauer(l - m, 2 * m + 1, cos).multiply(odd).multiply(norm.sqrt(FEW)).doubleValue();
    double phase = state.m() * Math.atan2(r.y(), r.x());
    double sign = state.m() > 0 && m % 2 == 1 ? -1 : 1;
    return new Complex(Math.cos(phase), Math.sin(phase))
        .times(sign * legendre / Math.sqrt(4 * Math.PI));
  }

  /** As a series in (1 − x)/2; c is twice the order. */
  private static BigDecimal gegenbauer(int degree, int c, BigDecimal x) {
    BigDecimal sum = ZERO;
    BigDecimal term =
        factorial(degree + c - 1).divide(factorial(degree).multiply(factorial(c - 1)));
    for (int j = 0; j <= degree; j++) {
      sum = sum.add(term, DIGITS);
      term =
          scaled(
              term.multiply(ONE.subtract(x)),
              (j - degree) * (j + (long) degree + c),
              (j + 1L) * (2 * j + c + 1));
    }
    return sum;
  }

  private BigDecimal beta() {
    return scaled(new BigDecimal(state.z()), 1, state.n());
  }

  private static BigDecimal scaled(BigDecimal value, long above, long below) {
    return value.multiply(BigDecimal.valueOf(above)).divide(BigDecimal.valueOf(below), DIGITS);
  }

  private static BigDecimal square(Vector3 r) {
    return new BigDecimal(r.x())
        .pow(2)
        .add(new BigDecimal(r.y()).pow(2))
        .add(new BigDecimal(r.z()).pow(2), DIGITS);
  }

  private static BigDecimal factorial(int n) {
    BigInteger product = BigInteger.ONE;
    for (int i = 2; i <= n; i++) {
      product = product.multiply(BigInteger.valueOf(i));
    }
    return new BigDecimal(product);
  }
}
