package org.formfactor.algebraic.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.formfactor.algebraic.paper.Fractions.binomial;
import static org.formfactor.algebraic.paper.Fractions.factorial;
import static org.formfactor.algebraic.paper.Fractions.fraction;
import static org.formfactor.algebraic.paper.Fractions.overFactorial;
import static org.formfactor.algebraic.paper.Fractions.product;
import static org.formfactor.algebraic.paper.Fractions.rising;
import static org.formfactor.algebraic.paper.Fractions.sign;
import static org.formfactor.algebraic.paper.Fractions.timesRoot;

import java.util.function.ObjIntConsumer;
import org.formfactor.algebraic.fock.Rank;
import org.formfactor.algebraic.fock.Scales;
import org.formfactor.api.ComplexEstimate;
import org.formfactor.api.Estimate;
import org.hipparchus.complex.Complex;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The coefficients A, B and D from their printed sums. {@link ExpansionEquationsTest} shows that
 * the library's values, with which they are compared, are those that the expansions need.
 */
class CoefficientsTest {
  private static final BigFraction U = fraction(3, 2);
  private static final BigFraction BETA = fraction(3, 4);
  private static final Scales SCALES = Scales.of(1.125, 0.75);
  private static final Indices SAMPLE = new Indices(2, 1, 3, 2, 1);

  @Test
  void eq33() {
    for (Indices i : Indices.coupledUpTo(2)) {
      assertThat(a(i, SCALES, 0.25).subtract(seriesForA(i, 1.125, 0.75, 0.25, 60)).norm())
          .as("%s", i)
          .isLessThan(1e-12);
    }
  }

  /** The shift and the scales are such that v = 13/8, where only the closed form exists. */
  @Test
  void eqA8() {
    BigFraction v = fraction(13, 8);
    BigFraction cos = fraction(-5, 13);
    BigFraction u = fraction(9, 4);
    // The bracket of eq. A8, about t = 1.
    BigFraction c0 = v.pow(2).subtract(product(fraction(2), v, cos)).add(1);
    BigFraction c1 = fraction(2).subtract(product(fraction(2), v, cos));
    for (Indices i : Indices.coupledUpTo(3)) {
      BigFraction s =
          product(
              v.pow(i.l2()).multiply(sign(i.n3() + i.l2())),
              u.pow(-i.l() - 1),
              overFactorial(i.n() + i.l() + 1),
              i.derivatives(i.l() - i.l2() + i.l3(), u, c0, c1));
      Complex expected = factorOfA(i, 12 / 13.0).multiply(Fractions.toDouble(s));
      assertThat(a(i, Scales.of(2.25, 1), 3).subtract(expected).norm())
          .as("%s", i)
          .isLessThanOrEqualTo(1e-14 * expected.norm());
    }
  }

  @Test
  void eq35() {
    BigFraction k = fraction(5, 8);
    BigFraction wSquared = U.add(1).pow(2).add(k.divide(BETA).pow(2)).divide(4);
    for (Indices i : Indices.upTo(2)) {
      BigFraction factor =
          product(
              k.divide(BETA).pow(i.l2()),
              factorial(i.l2()),
              fraction(-(2 * i.l2() + 1), 2 * (i.n() + 1)),
              i.p(U, wSquared));
      BigFraction square =
          rising(i.n() - i.l() + 1, 2 * i.l() + 1)
              .multiply(rising(i.n3() - i.l3() + 1, 2 * i.l3() + 1));
      assertWithinAnUlp(i.term().b(SCALES, 0.625), timesRoot(factor, square), i);
    }
  }

  @Test
  void correction2Holds() {
    forEachD(
        (i, n2) -> {
          BigFraction sum = sumInEq38(i, n2, U.negate());
          assertWithinAnUlp(i.term().d(Rank.of(n2), SCALES), d(i, n2, sum), i);
          if (i.n3() <= n2 + i.l()) {
            assertThat(sumInEq39(i, n2, U.negate())).as("%s", i).isEqualTo(sum);
          }
        });
  }

  @Test
  void eq38SurvivesItsCancellation() {
    Indices i = new Indices(99, 3, 90, 5, 4);
    assertWithinAnUlp(i.term().d(Rank.of(20), SCALES), d(i, 20, sumInEq38(i, 20, U.negate())), i);
  }

  @Test
  void correction2AsPrintedFails() {
    double needed = SAMPLE.term().d(Rank.of(3), SCALES).value();
    assertThat(d(SAMPLE, 3, sumInEq38(SAMPLE, 3, U))).isNotCloseTo(needed, withinPercentage(10));
    assertThat(d(SAMPLE, 3, sumInEq39(SAMPLE, 3, U))).isNotCloseTo(needed, withinPercentage(10));
  }

  /** The first two rows have v = 0.9; all but the first break the printed condition. */
  @ParameterizedTest
  @CsvSource({"0.1, 0.2, 0.345", "2.8, 1, 0.01", "1.5, 1, 0.5", "9, 10, 8"})
  void correction6Holds(double alpha, double beta, double k) {
    Indices i = new Indices(1, 0, 1, 1, 1);
    Complex limit = a(i, Scales.of(alpha, beta), k);
    assertThat(seriesForA(i, alpha, beta, k, 600).subtract(limit).norm())
        .isLessThan(1e-9 * limit.norm());
  }

  @Test
  void correction6AsPrintedFails() {
    double alpha = 0.1;
    double beta = 0.2;
    double k = 0.5;
    assertThat(alpha < beta && Math.pow(alpha - beta, 2) + k * k < 2 * beta).isTrue();
    assertThat(seriesForA(SAMPLE, alpha, beta, k, 100).norm()).isGreaterThan(1e10);
    assertThat(seriesForA(SAMPLE, alpha, beta, k, 200).norm()).isGreaterThan(1e20);
  }

  @Test
  void correction7Holds() {
    forEachD(
        (i, n2) ->
            assertThat(regularisedEq39(i, n2, U.negate()))
                .as("%s, n2 = %d", i, n2)
                .isEqualTo(sumInEq38(i, n2, U.negate())));
  }

  @Test
  void correction7AsPrintedFails() {
    assertThatThrownBy(() -> sumInEq39(SAMPLE, 1, U.negate())).hasMessage("factorial of -1");
    assertThat(SAMPLE.term().d(Rank.of(1), SCALES).value()).isNotZero();
  }

  private static void forEachD(ObjIntConsumer<Indices> check) {
    for (Indices i : Indices.coupledUpTo(3)) {
      for (int n2 = i.l2(); n2 <= i.l2() + 3; n2++) {
        check.accept(i, n2);
      }
    }
  }

  private static void assertWithinAnUlp(Estimate actual, double expected, Indices i) {
    assertThat(actual.value()).as("%s", i).isCloseTo(expected, within(Math.ulp(expected)));
  }

  private static Complex a(Indices i, Scales scales, double k) {
    ComplexEstimate a = i.term().a(scales, k);
    return new Complex(a.re(), a.im());
  }

  /** Eq. 33, up to a last n₂. */
  private static Complex seriesForA(Indices i, double alpha, double beta, double k, int last) {
    double length = Math.hypot(beta - alpha, k);
    double cos = (beta - alpha) / length;
    double previous = 0;
    double gegenbauer = 1;
    double sum = 0;
    for (int n2 = i.l2(); n2 <= last; n2++) {
      for (int n1 = Math.max(i.l(), i.n3() - n2); n1 <= i.n(); n1++) {
        BigFraction factorials =
            product(
                binomial(i.n() - i.l(), i.n() - n1),
                overFactorial(n1 + i.l() + 1),
                rising(n2 + i.l2() + 2, n1 + i.l3() - i.l2()),
                rising(n1 + n2 - i.n3() + 1, i.n3() - i.l3()));
        double powers = Math.pow(-alpha / beta, n1) * Math.pow(length / (2 * beta), n2);
        sum += factorials.doubleValue() * powers * gegenbauer;
      }
      int j = n2 - i.l2() + 1;
      double next = (2 * (j + i.l2()) * cos * gegenbauer - (j + 2 * i.l2()) * previous) / j;
      previous = gegenbauer;
      gegenbauer = next;
    }
    return factorOfA(i, k / length).multiply(sum);
  }

  /** The first line of eq. 33. */
  private static Complex factorOfA(Indices i, double sin) {
    BigFraction square =
        rising(i.n() - i.l() + 1, 2 * i.l() + 1)
            .divide(factorial(i.n3() + i.l3() + 1).multiply(factorial(i.n3() - i.l3())));
    return Numerics.powerOfI(i.l2())
        .multiply(Math.pow(2 * sin, i.l2()))
        .multiply(timesRoot(factorial(i.l2()).multiply(2 * i.l2() + 1), square));
  }

  /** Multiplies a sum by the second line of eq. 38. */
  private static double d(Indices i, int n2, BigFraction sum) {
    BigFraction square =
        product(
            factorial(i.n() + i.l() + 1),
            factorial(i.n() - i.l()),
            fraction(2 * i.l2() + 1),
            overFactorial(i.n3() + i.l3() + 1),
            overFactorial(i.n3() - i.l3()),
            overFactorial(n2 + i.l2() + 1),
            overFactorial(n2 - i.l2()));
    return timesRoot(product(sum, BETA.multiply(2).pow(-n2), fraction(sign(i.l2()))), square);
  }

  private static BigFraction sumInEq38(Indices i, int n2, BigFraction ratio) {
    BigFraction sum = BigFraction.ZERO;
    for (int n1 = i.l(); n1 <= i.n(); n1++) {
      sum =
          sum.add(
              product(
                  factorial(n1 + n2 + i.l3() + 1),
                  factorial(n1 + n2 - i.l3()),
                  overFactorial(i.n() - n1),
                  overFactorial(n1 + n2 - i.n3()),
                  overFactorial(n1 + i.l() + 1),
                  overFactorial(n1 - i.l()),
                  ratio.pow(n1)));
    }
    return sum;
  }

  private static BigFraction sumInEq39(Indices i, int n2, BigFraction ratio) {
    int lower = n2 - i.n3() + i.l() + 1;
    return factorInEq39(i, n2, ratio)
        .divide(factorial(lower - 1))
        .multiply(
            Fractions.hypergeometric(
                upper(i, n2), new int[] {lower, 2 * i.l() + 2}, ratio.negate()));
  }

  /** Eq. 39 with (n₂−n₃+l)! taken into the terms of ₃F₂. */
  private static BigFraction regularisedEq39(Indices i, int n2, BigFraction ratio) {
    BigFraction sum = BigFraction.ZERO;
    for (int j = 0; j <= i.n() - i.l(); j++) {
      BigFraction term =
          product(ratio.negate().pow(j), overFactorial(j), overFactorial(n2 - i.n3() + i.l() + j));
      for (int a : upper(i, n2)) {
        term = term.multiply(rising(a, j));
      }
      sum = sum.add(term.divide(rising(2 * i.l() + 2, j)));
    }
    return factorInEq39(i, n2, ratio).multiply(sum);
  }

  private static int[] upper(Indices i, int n2) {
    return new int[] {i.l() - i.n(), n2 + i.l() - i.l3() + 1, n2 + i.l() + i.l3() + 2};
  }

  private static BigFraction factorInEq39(Indices i, int n2, BigFraction ratio) {
    return product(
        factorial(n2 + i.l() + i.l3() + 1),
        factorial(n2 + i.l() - i.l3()),
        overFactorial(i.n() - i.l()),
        overFactorial(2 * i.l() + 1),
        ratio.pow(i.l()));
  }
}
