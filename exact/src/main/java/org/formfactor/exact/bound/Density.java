package org.formfactor.exact.bound;

import static org.formfactor.exact.number.Integers.factorial;
import static org.formfactor.exact.number.Integers.over;
import static org.formfactor.exact.number.Integers.rising;
import static org.formfactor.exact.number.Integers.times;

import java.math.BigInteger;
import org.formfactor.api.Orbital;
import org.formfactor.exact.number.Ball;
import org.formfactor.exact.number.Fraction;

/**
 * The transition density R₁R₂r² as monomials times one exponential.
 *
 * <p>Let γ = z1/n1 + z2/n2, shared between the states in the ratio a : b of coprime integers, and t
 * = γr. Then R₁R₂r² dr = √(A/B) Σ u(s) (a+b)^(S−s) t^s exp(−t) dt with integers A, B and u(s),
 * where s runs from l1+l2+2 to S = n1+n2.
 */
public final class Density {
  private final Orbital from;
  private final Orbital to;
  private final Fraction exponent;
  private final BigInteger a;
  private final BigInteger b;
  private final BigInteger[] coefficients;

  /** Multiplies out the two radial functions. */
  public Density(Orbital from, Orbital to) {
    this.from = from;
    this.to = to;
    Fraction alpha = Fraction.of(from.charge()).over(from.n());
    Fraction beta = Fraction.of(to.charge()).over(to.n());
    Fraction ratio = alpha.over(beta);
    exponent = alpha.plus(beta);
    a = ratio.numerator();
    b = ratio.denominator();
    coefficients = laguerreProduct();
  }

  /**
   * Returns the coefficients of f(x)g(x), where f = N! L_N^(2l+1)(2ax) with N = n−l−1, and g is the
   * same for the final state.
   *
   * <p>With θ = x d/dx, Laguerre's equation is θ(θ+2l+1)f = 2ax(θ−N)f (DLMF 18.8.1). It links the
   * coefficients of u = fg, v = θf·g, w = f·θg and y = θf·θg to those one degree lower, which takes
   * O(n) short multiplications where a convolution takes O(n²) long ones. Every division is exact.
   */
  private BigInteger[] laguerreProduct() {
    int nodes1 = from.n() - from.l() - 1;
    int nodes2 = to.n() - to.l() - 1;
    int order1 = 2 * from.l() + 1;
    int order2 = 2 * to.l() + 1;
    BigInteger twoA = a.shiftLeft(1);
    BigInteger twoB = b.shiftLeft(1);
    BigInteger[] u = new BigInteger[nodes1 + nodes2 + 1];
    u[0] = rising(order1 + 1, nodes1).multiply(rising(order2 + 1, nodes2));
    BigInteger v = BigInteger.ZERO;
    BigInteger w = BigInteger.ZERO;
    BigInteger y = BigInteger.ZERO;
    for (int p = 1; p < u.length; p++) {
      BigInteger first = twoA.multiply(y.subtract(times(w, nodes1)));
      BigInteger second = twoB.multiply(y.subtract(times(v, nodes2)));
      y = over(first.add(second), p + order1 + order2);
      v = over(y.add(twoA.multiply(v.subtract(times(u[p - 1], nodes1)))), p + order1);
      w = over(y.add(twoB.multiply(w.subtract(times(u[p - 1], nodes2)))), p + order2);
      u[p] = over(v.add(w), p);
    }
    return u;
  }

  /** Returns γ. */
  public Fraction exponent() {
    return exponent;
  }

  /** Returns the lowest power of t. */
  public int lowest() {
    return from.l() + to.l() + 2;
  }

  /** Returns S, the highest power of t. */
  public int highest() {
    return from.n() + to.n();
  }

  /** Returns u(s). */
  public BigInteger coefficient(int s) {
    return coefficients[s - lowest()];
  }

  /** Returns a + b. */
  public BigInteger shares() {
    return a.add(b);
  }

  /** Returns A. */
  Ball normAbove(int precision) {
    return Ball.of(a.shiftLeft(1), precision)
        .pow(2 * from.l() + 3)
        .times(Ball.of(b.shiftLeft(1), precision).pow(2 * to.l() + 3));
  }

  /** Returns B. */
  Ball normBelow(int precision) {
    return Ball.of(shares(), precision)
        .pow(2 * highest() + 2)
        .times(factorials(from))
        .times(factorials(to));
  }

  private static BigInteger factorials(Orbital orbital) {
    int n = orbital.n();
    return times(factorial(n + orbital.l()).multiply(factorial(n - orbital.l() - 1)), 2L * n);
  }

  /** Guesses the bits that a sum over the monomials loses. */
  int expectedLoss() {
    return 3 * highest() / 2 + 3 * coefficients.length / 2;
  }
}
