package org.formfactor.algebraic.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.formfactor.algebraic.paper.Fractions.sign;
import static org.formfactor.algebraic.paper.Numerics.complex;
import static org.formfactor.algebraic.paper.Numerics.factorials;
import static org.formfactor.algebraic.paper.Numerics.harmonicsUpTo;

import java.util.List;
import org.formfactor.algebraic.fock.Harmonic;
import org.formfactor.algebraic.fock.MultipoleTerm;
import org.formfactor.algebraic.fock.Rank;
import org.formfactor.algebraic.fock.Scales;
import org.formfactor.algebraic.fock.Vector3;
import org.formfactor.algebraic.fock.Vector4;
import org.formfactor.algebraic.paper.Numerics.Node;
import org.formfactor.api.Backend;
import org.formfactor.api.Backends;
import org.formfactor.api.ComplexEstimate;
import org.formfactor.api.Orbital;
import org.formfactor.api.State;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

/** Eqs. 40 to 47 against the exact backend, which uses no equation of the paper. */
class MatrixElementsTest {
  private static final Backend EXACT = Backends.named("exact");
  private static final double ALPHA = 1.25;
  private static final double BETA = 0.75;
  private static final Scales SCALES = Scales.of(ALPHA, BETA);
  private static final Vector3 K = new Vector3(0.25, -0.375, 0.75);
  private static final Harmonic FROM = new Harmonic(Rank.of(1), 1, 1);
  private static final Harmonic TO = new Harmonic(Rank.of(2), 2, 0);

  @Test
  void correction1HoldsInEqs40And41() {
    for (Harmonic from : harmonicsUpTo(2)) {
      for (Harmonic to : harmonicsUpTo(2)) {
        assertThat(eq41(from, to, -1).subtract(formFactor(from, to, 1)).norm())
            .as("%s to %s", from, to)
            .isLessThan(1e-15);
      }
    }
    assertThat(eq40(-1).subtract(formFactor(FROM, TO, 1)).norm()).isLessThan(1e-14);
  }

  @Test
  void correction1AsPrintedGivesTheOppositeShiftInEqs40And41() {
    for (Complex printed : List.of(eq40(1), eq41(FROM, TO, 1))) {
      assertThat(printed.subtract(formFactor(FROM, TO, 1)).norm()).isGreaterThan(0.01);
      assertThat(printed.subtract(formFactor(FROM, TO, -1)).norm()).isLessThan(1e-14);
    }
  }

  @Test
  void eq42ForEitherParity() {
    double k = 0.875;
    for (Indices i : Indices.upTo(3)) {
      double left =
          EXACT
                  .radial(orbital(i.n(), i.l(), ALPHA), orbital(i.n3(), i.l3(), BETA), i.l2(), k)
                  .value()
              / (norm(i.n(), i.l(), ALPHA) * norm(i.n3(), i.l3(), BETA));
      double right =
          sign(i.l() + i.l2() + i.l3() + 1)
              * factorials(i.l2(), 2 * i.l() + 1, 2 * i.l3() + 1)
              / (Math.pow(2 * ALPHA, i.l() + 1) * Math.pow(2 * BETA, i.l3() + 2))
              * Math.pow(k / BETA, i.l2())
              * i.term().p(SCALES, k).value();
      assertThat(right).as("%s", i).isCloseTo(left, within(4e-15 * Math.abs(left)));
    }
  }

  @Test
  void eq43IsEnforced() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Indices(1, 2, 3, 1, 1).term())
        .withMessage("l must be between 0 and the rank 1 (principal number 2), not 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Indices(1, 1, 3, 4, 3).term())
        .withMessage("l3 must be between 0 and the rank 3 (principal number 4), not 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Indices(1, 1, 3, 2, 5).term())
        .withMessage("l2 must be between 0 and l+l3+1 = 4, not 5");
  }

  @Test
  void eq44() {
    double k = 0.875;
    for (int n = 0; n <= 6; n++) {
      for (int l = 0; l <= n; l++) {
        double left = EXACT.radial(orbital(0, 0, ALPHA), orbital(n, l, BETA), l, k).value();
        double right =
            -factorials(l)
                / 2
                * Math.pow(k / BETA, l)
                * Math.sqrt(ALPHA * factorials(n + l + 1) / (BETA * (n + 1) * factorials(n - l)))
                * new Indices(0, 0, n, l, l).term().p(SCALES, k).value();
        assertThat(right).isCloseTo(left, within(2e-15 * Math.abs(left)));
      }
    }
  }

  @Test
  void eq47ForHydrogen() {
    for (int n = 2; n <= 6; n++) {
      for (int n3 = 2; n3 <= 6; n3++) {
        double overlap = overlap(Orbital.hydrogen(n, 1), Orbital.hydrogen(n3, 1));
        assertThat(overlap).isCloseTo(n == n3 ? 1 : 0, within(n == n3 ? 1e-15 : 0));
      }
    }
  }

  @Test
  void correction3AsPrintedFails() {
    Orbital from = Orbital.sturmian(1, 0, 1);
    Orbital to = Orbital.sturmian(2, 0, 1);
    assertThat(MultipoleTerm.of(from, to, 0).p(1, 1).value()).isNotZero();
    assertThat(EXACT.radial(from, to, 0, 0).value()).isEqualTo(-0.5);
  }

  @Test
  void correction3Holds() {
    for (int l = 0; l <= 2; l++) {
      for (int n = l + 1; n <= 6; n++) {
        for (int n3 = n; n3 <= 6; n3++) {
          double neighbours = -Math.sqrt((n - l) * (n + l + 1.0) / (n * (n + 1))) / 2;
          double expected = n3 == n ? 1 : n3 == n + 1 ? neighbours : 0;
          Orbital from = Orbital.sturmian(n, l, ALPHA);
          Orbital to = Orbital.sturmian(n3, l, ALPHA);
          assertThat(overlap(from, to)).isCloseTo(expected, within(1e-15));
          assertThat(EXACT.radial(from, to, 0, 0).value()).isCloseTo(expected, within(1e-15));
        }
      }
    }
  }

  /** Eq. 41 at k = 0. */
  private static double overlap(Orbital from, Orbital to) {
    double ratio = from.z() / to.z();
    return Math.sqrt(ratio) * MultipoleTerm.of(from, to, 0).b(Scales.of(from, to), 0).value();
  }

  /** The terms of eq. 41, with the integral over the hypersphere done by quadrature. */
  private static Complex eq40(int parity) {
    List<Node<Vector4>> nodes = Numerics.hypersphere(6);
    Complex sum = Complex.ZERO;
    for (Harmonic h : harmonicsUpTo(3)) {
      Complex term = eq41(FROM, h, parity);
      for (Node<Vector4> y : nodes) {
        Complex integrand = complex(TO.y(y.point())).conjugate().multiply(complex(h.y(y.point())));
        sum = sum.add(term.multiply(integrand).multiply(y.weight()));
      }
    }
    return sum;
  }

  /** Eq. 41 with the factor parity^l₂. */
  private static Complex eq41(Harmonic from, Harmonic to, int parity) {
    Complex sum = Complex.ZERO;
    int m2 = from.m() - to.m();
    for (int l2 = Math.abs(from.l() - to.l()); l2 <= from.l() + to.l(); l2++) {
      if (Math.abs(m2) <= l2) {
        MultipoleTerm term = new MultipoleTerm(from.rank(), from.l(), to.rank(), to.l(), l2);
        double real = Numerics.coupling(from, l2, to) * term.b(SCALES, K.length()).value();
        Complex phase = Numerics.powerOfI(parity * l2);
        sum = sum.add(Numerics.spherical(l2, m2, K).multiply(phase).multiply(real));
      }
    }
    return sum.multiply(
        Math.sqrt(ALPHA * (from.rank().value() + 1) / (BETA * (to.rank().value() + 1))));
  }

  private static Complex formFactor(Harmonic from, Harmonic to, int sign) {
    State initial = orbital(from.rank().value(), from.l(), ALPHA).withM(from.m());
    State last = orbital(to.rank().value(), to.l(), BETA).withM(to.m());
    ComplexEstimate f = EXACT.formFactor(initial, last, sign * K.x(), sign * K.y(), sign * K.z());
    return new Complex(f.re(), f.im());
  }

  private static Orbital orbital(int rank, int l, double exponent) {
    return Orbital.sturmian(rank + 1, l, exponent);
  }

  /** Returns R/(r^l exp(−exponent·r) Φ). */
  private static double norm(int rank, int l, double exponent) {
    return Math.pow(2 * exponent, l + 1.5)
        * Math.sqrt(factorials(rank + l + 1) / (2 * (rank + 1) * factorials(rank - l)))
        / factorials(2 * l + 1);
  }
}
