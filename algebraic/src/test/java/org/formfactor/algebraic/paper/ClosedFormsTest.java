package org.formfactor.algebraic.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.formfactor.algebraic.paper.Fractions.factorial;
import static org.formfactor.algebraic.paper.Fractions.fraction;
import static org.formfactor.algebraic.paper.Fractions.gauss;
import static org.formfactor.algebraic.paper.Fractions.gegenbauer;
import static org.formfactor.algebraic.paper.Fractions.overFactorial;
import static org.formfactor.algebraic.paper.Fractions.product;
import static org.formfactor.algebraic.paper.Fractions.sign;
import static org.formfactor.algebraic.paper.Fractions.toDouble;
import static org.formfactor.algebraic.paper.Numerics.factorials;
import static org.hipparchus.fraction.BigFraction.ONE;
import static org.hipparchus.fraction.BigFraction.ZERO;

import java.util.List;
import java.util.function.BiFunction;
import org.formfactor.algebraic.fock.Scales;
import org.formfactor.api.Backend;
import org.formfactor.api.Backends;
import org.formfactor.api.Orbital;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The closed forms of P against the derivatives of eq. A9, in exact fractions. */
class ClosedFormsTest {
  private static final List<Indices> COUPLED = Indices.coupledUpTo(4);
  private static final List<Indices> FROM_GROUND =
      COUPLED.stream().filter(i -> i.n() == 0).toList();
  private static final List<Indices> MONOPOLES = COUPLED.stream().filter(i -> i.l2() == 0).toList();
  private static final List<Indices> DIPOLES =
      COUPLED.stream().filter(i -> i.l2() == 1 && i.l3() == i.l() - 1).toList();
  private static final BigFraction STEP = fraction(2).pow(-70);

  @Test
  void eqC6() {
    BigFraction v = fraction(13, 10);
    BigFraction w = fraction(3, 2);
    for (Indices i : FROM_GROUND) {
      assertThat(c6(i, v, w)).as("%s", i).isEqualTo(i.p(w.pow(2).subtract(v.pow(2)), w.pow(2)));
    }
  }

  /** The scales 7 and 2 and the shift 12 give v = 13/4 and w = 15/4. */
  @Test
  void eqC7() {
    BigFraction v = fraction(13, 4);
    BigFraction w = fraction(15, 4);
    assertThat(x(v, w))
        .isEqualTo(fraction(7 * 7 - 2 * 2 + 12 * 12).divide(product(fraction(4 * 2 * 2), v, w)));
    for (Indices i : FROM_GROUND) {
      double p = i.term().p(Scales.of(7, 2), 12).value();
      assertThat(toDouble(c6(i, v, w))).as("%s", i).isCloseTo(p, within(Math.ulp(p)));
    }
  }

  @Test
  void eqC6HasItsLimitAtZeroV() {
    for (Indices i : FROM_GROUND) {
      assertThatExceptionOfType(MathRuntimeException.class).isThrownBy(() -> c6(i, ZERO, ONE));
      // At k = 0, w = 1 ± v.
      assertIsLimit(c6(i, STEP, ONE.add(STEP)), i);
      assertIsLimit(c6(i, STEP, ONE.subtract(STEP)), i);
    }
  }

  @Test
  void eq45WithItsLimit() {
    assertClosedForm(ClosedFormsTest::eq45, MONOPOLES);
  }

  @Test
  void eqC12WithItsLimit() {
    assertClosedForm(ClosedFormsTest::c12, MONOPOLES);
  }

  @Test
  void eqs48And49WithTheirLimit() {
    assertClosedForm(ClosedFormsTest::eq48, DIPOLES);
  }

  @Test
  void eq46ForHydrogen() {
    for (Indices i : MONOPOLES) {
      BigFraction diagonal =
          product(
              fraction(-2 * (i.n() + 1)),
              factorial(i.n() - i.l()),
              overFactorial(i.n() + i.l() + 1));
      assertThat(i.pAtRest(fraction(i.n3() + 1, i.n() + 1)))
          .as("%s", i)
          .isEqualTo(i.n() == i.n3() ? diagonal : ZERO);
    }
  }

  /** For hydrogen f₁ vanishes, and the two terms that are left give the dipole integral. */
  @Test
  void eq48IsGordonsFormula() {
    Backend exact = Backends.named("exact");
    for (Indices i : DIPOLES.stream().filter(i -> i.n() != i.n3()).toList()) {
      BigFraction u = fraction(i.n3() + 1, i.n() + 1);
      assertThat(f(1, i, u)).isEqualTo(ZERO);
      double root =
          Math.sqrt(
              factorials(i.n() + i.l() + 1, i.n3() + i.l3() + 1)
                  / factorials(i.n() - i.l(), i.n3() - i.l3()));
      double dipole = -1.5 * u.doubleValue() * root * toDouble(eq48(i, u));
      double expected =
          exact
              .dipole(Orbital.hydrogen(i.n() + 1, i.l()), Orbital.hydrogen(i.n3() + 1, i.l3()))
              .value();
      assertThat(dipole).as("%s", i).isCloseTo(expected, within(1e-15 * Math.abs(expected)));
    }
  }

  private static void assertClosedForm(
      BiFunction<Indices, BigFraction, BigFraction> form, List<Indices> cases) {
    for (Indices i : cases) {
      for (BigFraction u : List.of(fraction(2, 7), fraction(11, 3))) {
        assertThat(form.apply(i, u)).as("%s", i).isEqualTo(i.pAtRest(u));
      }
      assertThatExceptionOfType(MathRuntimeException.class).isThrownBy(() -> form.apply(i, ONE));
      assertIsLimit(form.apply(i, ONE.add(STEP)), i);
      assertIsLimit(form.apply(i, ONE.subtract(STEP)), i);
    }
  }

  private static void assertIsLimit(BigFraction near, Indices i) {
    double limit = i.term().p(1, 1).value();
    assertThat(toDouble(near)).as("%s", i).isCloseTo(limit, within(1e-18 + Math.ulp(limit)));
  }

  private static BigFraction c6(Indices i, BigFraction v, BigFraction w) {
    int n = i.n3();
    int l = i.l3();
    BigFraction u = w.pow(2).subtract(v.pow(2));
    BigFraction x = x(v, w);
    BigFraction first =
        product(fraction(-2 * (n + 1)), w.subtract(x.multiply(v)), gegenbauer(n - l, l + 1, x));
    BigFraction second = product(fraction(n + l + 1), u.divide(v), gegenbauer(n - l - 1, l + 1, x));
    return product(
        factorial(n - l),
        overFactorial(n + l + 1),
        u.divide(w.pow(2 * l + 3)),
        v.divide(w).pow(n - l),
        first.add(second));
  }

  /** The first form in eq. C7. */
  private static BigFraction x(BigFraction v, BigFraction w) {
    BigFraction u = w.pow(2).subtract(v.pow(2));
    return w.pow(2).subtract(u.add(1).divide(2)).divide(v.multiply(w));
  }

  private static BigFraction eq45(Indices i, BigFraction u) {
    return product(
        fraction(4 * sign(i.n3())),
        overFactorial(2 * i.l() + 1),
        argument(u).pow(i.l() + 1),
        ratio(u).pow(i.n() + i.n3() + 1),
        fraction(i.n3() + 1).subtract(u.multiply(i.n() + 1)).divide(u.add(1).pow(2)),
        gauss(i.l() - i.n(), i.l() - i.n3(), 2 * i.l() + 2, argument(u)));
  }

  private static BigFraction c12(Indices i, BigFraction u) {
    BigFraction w = u.add(1).divide(2);
    BigFraction z = u.divide(w.subtract(u).multiply(w.subtract(1)));
    return product(
        u.pow(i.n() + 1),
        overFactorial(2 * i.l() + 1),
        w.subtract(1).pow(i.n3() - i.n() - 1).divide(w.pow(i.n() + i.n3() + 3)),
        ONE.subtract(w).multiply(2 * (i.n() + 1)).add(i.n3() - i.n()),
        z.pow(i.l() - i.n()),
        gauss(i.l() - i.n(), i.l() - i.n3(), 2 * i.l() + 2, z));
  }

  private static BigFraction eq48(Indices i, BigFraction u) {
    int above = i.n3() + i.l() + 1;
    int below = i.n3() - i.l() + 1;
    return product(
        fraction(2 * sign(i.n3()), 3),
        overFactorial(2 * i.l() + 1),
        argument(u).pow(i.l() + 1),
        ratio(u).pow(i.n() + i.n3()),
        f(0, i, u)
            .multiply(above * (above + 1))
            .add(f(1, i, u).multiply(2 * above * below))
            .add(f(2, i, u).multiply(below * (below - 1))));
  }

  /** Eq. 49. */
  private static BigFraction f(int k, Indices i, BigFraction u) {
    return product(
        ratio(u).pow(2 - k),
        u.multiply(i.n() + 1).add(k - i.n3() - 2).divide(u.add(1).pow(2)),
        gauss(i.l() - i.n(), i.l() - 1 - i.n3() + k, 2 * i.l() + 2, argument(u)));
  }

  private static BigFraction argument(BigFraction u) {
    return u.multiply(-4).divide(ONE.subtract(u).pow(2));
  }

  private static BigFraction ratio(BigFraction u) {
    return ONE.subtract(u).divide(u.add(1));
  }
}
