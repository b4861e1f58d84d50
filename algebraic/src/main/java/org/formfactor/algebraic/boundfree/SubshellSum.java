package org.formfactor.algebraic.boundfree;

import static org.formfactor.algebraic.boundfree.BoundState.factorial;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.formfactor.algebraic.boundfree.Polynomial.Variable;

/**
 * Derives, in integers, the polynomial in the ionization of one subshell: the squared amplitude,
 * summed over m and integrated over the direction of the free electron.
 *
 * <p>The amplitude from exp(−pr)/r is Φ = A^(−1+iη) B^(−iη), with A = p² + |k − κ|² and B = k² + (p
 * − iκ)². A bound state acts on Φ as a polynomial in ∂/∂A and ∂/∂B. With s = −iκ all coefficients
 * are integers, and complex conjugation is s → −s.
 */
final class SubshellSum {
  /** The variable x = 1 + k² − κ². */
  static final Variable X = Variable.number(0);

  /** The variable k². */
  static final Variable K2 = Variable.number(1);

  /** The variable κ². */
  static final Variable KAPPA2 = Variable.number(2);

  private static final Variable S = Variable.number(3);
  private static final Variable A = Variable.number(4);
  private static final Variable BY_A = Variable.number(5);
  private static final Variable BY_B = Variable.number(6);

  private static final Polynomial K_SQUARED = X.pow(1).add(-1).add(S.pow(2).multiply(-1));
  private static final Polynomial B = X.pow(1).add(S.times(2));
  private static final Polynomial B_CONJUGATE = X.pow(1).add(S.times(-2));

  /** D = |B|², which is also the product of the least and the greatest A. */
  private static final Polynomial D = X.pow(2).add(KAPPA2.times(4));

  private final BoundState state;
  private final int n;
  private final int l;

  SubshellSum(BoundState state) {
    this.state = state;
    this.n = state.n();
    this.l = state.l();
  }

  /** Returns the integer by which {@link #numerator} is to be divided. */
  BigInteger denominator() {
    return state.factorials().multiply(factorial(l).pow(2)).multiply(factorial(2 * n + 1));
  }

  /**
   * Returns N(x, k²), where df/dE = (1+κ²) exp(−2ηθ) N / ((1 − exp(−2πη)) D^(2n+1) denominator).
   */
  Polynomial numerator() {
    Polynomial radial = radialOperator();
    Polynomial kSquared = X.pow(1).add(-1).add(KAPPA2.pow(1));
    Polynomial transverse = kSquared.multiply(KAPPA2.times(16)).multiply(D);
    Polynomial sum = Polynomial.ZERO;
    for (int m = l; m >= 0; m--) {
      BigInteger weight = factorial(l - m).multiply(factorial(l + m)).multiply(factorial(m).pow(2));
      Polynomial mean = meanSquare(amplitude(radial.multiply(harmonicOperator(m))), m);
      sum = sum.multiply(transverse).add(mean.multiply(weight.shiftLeft(m == 0 ? 4 : 5)));
    }
    // The amplitudes were multiplied by s^n k^l, and the oscillator strength has its own 1/k².
    Polynomial kappaSquared = K2.pow(1).add(1).add(X.times(-1));
    return sum.divide(KAPPA2, n).substitute(KAPPA2, kappaSquared).divide(K2, l + 1);
  }

  /** Returns Σ c_j (−∂/∂p)^(j+1) at p = 1. A and B are quadratic in p: Hermite's recurrence. */
  private Polynomial radialOperator() {
    Polynomial first = BY_A.times(-2).add(BY_B.times(-2).multiply(S.pow(1).add(1)));
    Polynomial second = BY_A.times(2).add(BY_B.times(2));
    long[] c = state.coefficients();
    Polynomial previous = Polynomial.ONE;
    Polynomial current = first;
    Polynomial sum = Polynomial.ZERO;
    for (int j = 0; j < c.length; j++) {
      sum = sum.add(current.multiply(c[j]));
      Polynomial next = first.multiply(current).add(second.multiply(previous).multiply(j + 1L));
      previous = current;
      current = next;
    }
    return sum;
  }

  /** Returns the solid harmonic (l, m) of 2k∇_k about the axis k, less its factor (2kκ sin)^m. */
  private Polynomial harmonicOperator(int m) {
    // With q = k − κ, these are 2 k·q and −4 |k × q|².
    Polynomial along = A.pow(1).add(X.pow(1)).add(-2);
    Polynomial across = along.pow(2).add(K_SQUARED.multiply(A.times(-4).add(4)));
    Polynomial axial = along.multiply(BY_A.times(2)).add(K_SQUARED.multiply(BY_B.times(4)));
    Polynomial axialSquared = axial.pow(2);
    Polynomial sum = Polynomial.ZERO;
    for (int i = 0; 2 * i <= l - m; i++) {
      BigInteger multinomial =
          factorial(l)
              .divide(factorial(i).multiply(factorial(i + m)).multiply(factorial(l - m - 2 * i)));
      Polynomial term = across.pow(i).multiply(BY_A.pow(2 * i + m)).multiply(multinomial);
      sum = sum.multiply(axialSquared).add(term);
    }
    return (l - m) % 2 == 0 ? sum : sum.multiply(axial);
  }

  /** Returns τ_e, where s^n · operator Φ = A^(iη) B^(−iη) Σ τ_e A^(−e) B^(e−n−1). */
  private Polynomial[] amplitude(Polynomial operator) {
    Polynomial[] tau = new Polynomial[n + 2];
    Arrays.fill(tau, Polynomial.ZERO);
    List<Polynomial> byA = operator.coefficients(BY_A);
    // ∂/∂A and ∂/∂B bring down iη − 1 − a and −iη − b, where iη = n/s.
    Polynomial fromA = Polynomial.ONE;
    for (int a = 0; a < byA.size(); a++) {
      List<Polynomial> byB = byA.get(a).coefficients(BY_B);
      Polynomial applied = Polynomial.ZERO;
      Polynomial fromB = Polynomial.ONE;
      for (int b = 0; b < byB.size(); b++) {
        Polynomial filler = S.pow(1).multiply(B).pow(n - a - b);
        applied = applied.add(byB.get(b).multiply(fromB.multiply(filler)));
        fromB = fromB.multiply(S.times(-b).add(-n));
      }
      List<Polynomial> byPower = applied.multiply(fromA).coefficients(A);
      for (int power = 0; power < byPower.size(); power++) {
        int e = a + 1 - power;
        tau[e] = tau[e].add(byPower.get(power).multiply(B.pow(power)));
      }
      fromA = fromA.multiply(S.times(-(a + 1L)).add(n));
    }
    return tau;
  }

  /**
   * Returns (2n+1)! D^(2n+1) ⟨(2kκ sin)^(2m) |amplitude|²⟩ / (m!² (16 k²κ²D)^m). The mean of each
   * A^(−t) over directions is a Gegenbauer polynomial, and Clenshaw's recurrence sums them.
   */
  private Polynomial meanSquare(Polynomial[] tau, int m) {
    Polynomial meanA = X.pow(1).add(KAPPA2.times(2));
    Polynomial next = Polynomial.ZERO;
    Polynomial sum = Polynomial.ZERO;
    for (int j = 2 * (n - m); j >= 0; j--) {
      int t = j + 2 * m + 2;
      Polynomial term = square(tau, t);
      Polynomial current =
          term.multiply(factorial(2 * n + 1).divide(factorial(t - 1)))
              .add(sum.multiply(meanA.multiply(2L * (j + m + 1))))
              .add(next.multiply(D.multiply(-(j + 1L) * t)));
      next = sum;
      sum = current;
    }
    return sum;
  }

  /** Returns D^(2n+2−t) times the coefficient of A^(−t) in |Σ τ_e A^(−e) B^(e−n−1)|². */
  private Polynomial square(Polynomial[] tau, int t) {
    Polynomial sum = Polynomial.ZERO;
    for (int e = (t + 1) / 2; e <= n + 1; e++) {
      sum = sum.multiply(D);
      if (e < t) {
        // The pairs (e, t − e) and (t − e, e) are conjugates.
        Polynomial partner = tau[t - e].multiply(B_CONJUGATE.pow(2 * e - t));
        sum = sum.add(realProduct(tau[e], partner).multiply(2 * e == t ? 1 : 2));
      }
    }
    return sum;
  }

  /** Returns the real part of u times the conjugate of v. */
  private static Polynomial realProduct(Polynomial u, Polynomial v) {
    List<Polynomial> left = u.coefficients(S);
    List<Polynomial> right = v.coefficients(S);
    Polynomial even = everyOther(left, 0).multiply(everyOther(right, 0));
    Polynomial odd = everyOther(left, 1).multiply(everyOther(right, 1));
    return even.add(odd.multiply(KAPPA2.pow(1)));
  }

  /** Returns Σ_i coefficients[first + 2i] s^(2i), with s² = −κ². */
  private static Polynomial everyOther(List<Polynomial> coefficients, int first) {
    Polynomial sum = Polynomial.ZERO;
    for (int i = 0; first + 2 * i < coefficients.size(); i++) {
      Polynomial power = KAPPA2.pow(i).multiply(i % 2 == 0 ? 1 : -1);
      sum = sum.add(coefficients.get(first + 2 * i).multiply(power));
    }
    return sum;
  }
}
