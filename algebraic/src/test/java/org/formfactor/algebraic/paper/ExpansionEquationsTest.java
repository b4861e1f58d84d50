package org.formfactor.algebraic.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.formfactor.algebraic.paper.Fractions.sign;
import static org.formfactor.algebraic.paper.Numerics.complex;
import static org.formfactor.algebraic.paper.Numerics.coupling;
import static org.formfactor.algebraic.paper.Numerics.harmonicsUpTo;
import static org.formfactor.algebraic.paper.Numerics.length;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.formfactor.algebraic.fock.Expansion;
import org.formfactor.algebraic.fock.FockProjection;
import org.formfactor.algebraic.fock.Harmonic;
import org.formfactor.algebraic.fock.MultipoleTerm;
import org.formfactor.algebraic.fock.Rank;
import org.formfactor.algebraic.fock.Scales;
import org.formfactor.algebraic.fock.Vector3;
import org.formfactor.algebraic.fock.Vector4;
import org.formfactor.api.ComplexEstimate;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Eqs. 32, 34, 36 and 37, summed term by term as printed and compared with their left sides. */
class ExpansionEquationsTest {
  private static final double ALPHA = 1.125;
  private static final double BETA = 1;
  private static final Scales SCALES = Scales.of(ALPHA, BETA);
  private static final Vector3 K = new Vector3(0.0625, -0.09375, 0.1875);
  private static final Vector3 MINUS_K = new Vector3(-K.x(), -K.y(), -K.z());
  private static final Vector3 P = new Vector3(0.5, 0.7, -0.6);
  private static final Harmonic SOURCE = new Harmonic(Rank.of(2), 1, -1);
  private static final int LAST = 16;
  private static final double TRUNCATION = 1e-9;

  /** The factor of a term before the Clebsch-Gordan coefficients, and the harmonic of the shift. */
  private interface Coefficient {
    Complex of(MultipoleTerm term, int m2);
  }

  @ParameterizedTest(name = "eq. {0}")
  @ValueSource(ints = {32, 34, 37})
  void correction1Holds(int equation) {
    Complex left = left(equation, K);
    assertThat(right(equation, -1).subtract(left).norm()).isLessThan(TRUNCATION);
  }

  @ParameterizedTest(name = "eq. {0}")
  @ValueSource(ints = {32, 34, 37})
  void correction1AsPrintedGivesTheOppositeShift(int equation) {
    Complex printed = right(equation, 1);
    assertThat(printed.subtract(left(equation, K)).norm()).isGreaterThan(0.01);
    assertThat(printed.subtract(left(equation, MINUS_K)).norm()).isLessThan(TRUNCATION);
  }

  @Test
  void eq36() {
    Vector4 y = FockProjection.of(BETA).toSphere(P);
    for (Harmonic h : harmonicsUpTo(2)) {
      Complex sum = Complex.ZERO;
      for (int n3 = h.l(); n3 <= LAST; n3++) {
        double b = new MultipoleTerm(h.rank(), h.l(), Rank.of(n3), h.l(), 0).b(SCALES, 0).value();
        Complex c = complex(new Harmonic(Rank.of(n3), h.l(), h.m()).c(y));
        sum = sum.add(c.multiply(sign(h.rank().value() + n3) * b));
      }
      Complex right = sum.divide(2 * ALPHA * ALPHA * squared(Vector3.ZERO, BETA));
      assertThat(right.subtract(left(h, 2, Vector3.ZERO)).norm()).as("%s", h).isLessThan(1e-14);
    }
  }

  /** At v = 0.8 each coefficient converges, but the sum with n₂ and n₃ cut off alike does not. */
  @Test
  void eq37NeedsItsLimitsInOrder() {
    Harmonic ground = new Harmonic(Rank.of(0), 0, 0);
    Scales scales = Scales.of(2.6, 1);
    assertThat(errorAtOrigin(ground, scales, 20, 20)).isGreaterThan(1e3);
    assertThat(errorAtOrigin(ground, scales, 40, 40)).isGreaterThan(1e7);
    assertThat(errorAtOrigin(ground, scales, 700, 30)).isLessThan(1e-9);
  }

  private static double errorAtOrigin(Harmonic ground, Scales scales, int lastN2, int lastN3) {
    Expansion series = Expansion.inSolidHarmonics(ground, scales, Vector3.ZERO, Rank.of(lastN2));
    double sum = 0;
    for (int n3 = 0; n3 <= lastN3; n3++) {
      sum += series.coefficient(new Harmonic(Rank.of(n3), 0, 0)).re() * Math.sqrt(n3 + 1);
    }
    return Math.abs(sum - Math.pow(scales.alpha().doubleValue(), -2));
  }

  private static Complex left(int equation, Vector3 k) {
    return left(SOURCE, equation == 34 ? 2 : 1, k);
  }

  private static Complex left(Harmonic h, int power, Vector3 k) {
    Vector4 x = new FockProjection(ALPHA, k).toSphere(P);
    return complex(h.c(x)).divide(Math.pow(squared(k, ALPHA), power));
  }

  private static double squared(Vector3 k, double scale) {
    return Math.pow(length(new Vector4(P.x() - k.x(), P.y() - k.y(), P.z() - k.z(), scale)), 2);
  }

  /** Returns the right side with the factor parity^l₂. */
  private static Complex right(int equation, int parity) {
    Coefficient coefficient = equation == 32 ? eq32() : equation == 34 ? eq34() : eq37();
    Vector4 y = FockProjection.of(BETA).toSphere(P);
    Complex sum = Complex.ZERO;
    for (Harmonic h : harmonicsUpTo(LAST)) {
      int m2 = SOURCE.m() - h.m();
      for (int l2 = Math.abs(SOURCE.l() - h.l()); l2 <= SOURCE.l() + h.l(); l2 += 2) {
        if (Math.abs(m2) <= l2) {
          MultipoleTerm term = new MultipoleTerm(SOURCE.rank(), SOURCE.l(), h.rank(), h.l(), l2);
          double factor = Math.pow(parity, l2) * coupling(SOURCE, l2, h);
          sum = sum.add(coefficient.of(term, m2).multiply(complex(h.c(y))).multiply(factor));
        }
      }
    }
    return sum.multiply(sign(SOURCE.rank().value()) / squared(Vector3.ZERO, BETA));
  }

  private static Coefficient eq32() {
    Function<MultipoleTerm, ComplexEstimate> a = cached(term -> term.a(SCALES, K.length()));
    return (term, m2) ->
        new Complex(a.apply(term).re(), a.apply(term).im())
            .multiply(Numerics.spherical(term.l2(), m2, K));
  }

  private static Coefficient eq34() {
    Function<MultipoleTerm, Double> b = cached(term -> term.b(SCALES, K.length()).value());
    return (term, m2) ->
        Numerics.powerOfI(-term.l2())
            .multiply(sign(term.n3().value()) * b.apply(term) / (2 * ALPHA * ALPHA))
            .multiply(Numerics.spherical(term.l2(), m2, K));
  }

  private static Coefficient eq37() {
    Vector4 k = new Vector4(K.x(), K.y(), K.z(), BETA - ALPHA);
    Function<MultipoleTerm, Function<Rank, Double>> d =
        cached(term -> cached(n2 -> term.d(n2, SCALES).value()));
    return (term, m2) -> {
      Complex sum = Complex.ZERO;
      for (int n2 = term.l2(); n2 <= LAST + 4; n2++) {
        Complex c = complex(new Harmonic(Rank.of(n2), term.l2(), m2).c(k));
        sum = sum.add(c.multiply(Math.pow(length(k), n2) * d.apply(term).apply(Rank.of(n2))));
      }
      return sum;
    };
  }

  private static <A, B> Function<A, B> cached(Function<A, B> function) {
    Map<A, B> known = new HashMap<>();
    return argument -> known.computeIfAbsent(argument, function);
  }
}
