package org.formfactor.algebraic.boundbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.formfactor.algebraic.boundbound.Truth.ALGEBRAIC;
import static org.formfactor.algebraic.boundbound.Truth.assertKept;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.formfactor.api.Curve;
import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;
import org.formfactor.api.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class RadialTest {
  private static final Orbital S2 = Orbital.hydrogen(2, 0);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/radial.csv", numLinesToSkip = 1)
  void referenceRows(
      int n1,
      int l1,
      double z1,
      int n2,
      int l2,
      double z2,
      int multipole,
      double k,
      BigDecimal value) {
    Orbital from = Orbital.of(n1, l1, z1);
    Orbital to = Orbital.of(n2, l2, z2);
    assertKept(ALGEBRAIC.radial(from, to, multipole, k), value);
    // Preparing the largest states takes seconds.
    if (n1 + n2 <= 700) {
      assertKept(ALGEBRAIC.prepare(from, to, multipole).at(k), value);
    }
  }

  @Property(seed = "39", tries = 400)
  void agreesWithExact(@ForAll Random random) {
    Inputs in = Inputs.draw(random, random.nextInt(4) == 0 ? 120 : 25);
    double k = random.nextInt(3) == 0 ? in.nearRoot(random) : in.anyMomentum(random);
    BigDecimal truth = Truth.radial(in.from(), in.to(), in.multipole(), k);
    assertKept(ALGEBRAIC.radial(in.from(), in.to(), in.multipole(), k), truth);
    assertKept(ALGEBRAIC.prepare(in.from(), in.to(), in.multipole()).at(k), truth);
  }

  @Property(seed = "12427", tries = 120)
  void curvesGiveEachPointTheSameBitsAloneAndInAnyCompany(@ForAll Random random) {
    Inputs in = Inputs.draw(random, random.nextInt(4) == 0 ? 60 : 12);
    Curve curve =
        random.nextInt(4) == 0
            ? ALGEBRAIC.prepareGos(in.from(), in.toOfSameCharge())
            : ALGEBRAIC.prepare(in.from(), in.to(), in.multipole());
    double[] ks =
        DoubleStream.generate(() -> in.anyMomentum(random)).limit(random.nextInt(600)).toArray();
    double[] values = new double[ks.length];
    double[] bounds = new double[ks.length];
    curve.at(ks, values, bounds);
    for (int i = 0; i < ks.length; i++) {
      assertThat(new Estimate(values[i], bounds[i])).isEqualTo(curve.at(ks[i]));
    }
  }

  /** Orthogonality, the Sturmian overlap, and roots at k = α + β for equal states. */
  @ParameterizedTest
  @CsvSource({
    "2, 1, 2, 1, 1",
    "2, 1/10, 5, 1/10, 0",
    "1, 1, 3, 3, 0",
    "40, 5, 40, 5, 0.25",
    "1000, 1000, 997, 997, 0",
    "1000, 500, 1000, 500, 1",
    "1000, 1, 999, 1, 0"
  })
  void zerosAreExact(int n1, String z1, int n2, String z2, double k) {
    Orbital from = new Orbital(n1, 0, Rational.parse(z1));
    Orbital to = new Orbital(n2, 0, Rational.parse(z2));
    assertKept(ALGEBRAIC.radial(from, to, 0, k), BigDecimal.ZERO);
    if (n1 < 100) {
      assertKept(ALGEBRAIC.prepare(from, to, 0).at(k), BigDecimal.ZERO);
    }
  }

  @Test
  void findsARootAtALongFraction() {
    // 1s → 2s has a root at k = γt if β = γ (1 + t²)/(3 − t²). Here k = 1.
    BigDecimal t = new BigDecimal("0.1234567890123456789012345");
    BigDecimal square = t.pow(2);
    BigDecimal below = t.multiply(BigDecimal.valueOf(3).subtract(square));
    Rational z1 = Rational.parse(BigDecimal.ONE.subtract(square).multiply(TWO) + "/" + below);
    Rational z2 = Rational.parse(BigDecimal.ONE.add(square).multiply(TWO) + "/" + below);
    Orbital from = new Orbital(1, 0, z1);
    Orbital to = new Orbital(2, 0, z2);
    assertThat(Truth.radial(from, to, 0, 1)).isZero();
    assertKept(ALGEBRAIC.radial(from, to, 0, 1), BigDecimal.ZERO);
    assertKept(ALGEBRAIC.prepare(from, to, 0).at(1), BigDecimal.ZERO);
  }

  /** The charge is within 1e-600 of hydrogen's, so the overlap is tiny but not zero. */
  @Test
  void chargesOfManyDigitsAreNotExpanded() {
    Orbital to = Orbital.hydrogen(280, 1);
    Orbital wide = new Orbital(300, 1, Rational.parse("1." + "0".repeat(599) + "1"));
    assertThat(RadialPolynomial.isAffordable(new Transition(wide, to), 0, 1)).isFalse();
    Curve curve = ALGEBRAIC.prepare(wide, to, 0);
    assertKept(curve.at(0.004), Truth.radial(Orbital.hydrogen(300, 1), to, 0, 0.004));
    assertThat(curve.at(0)).isEqualTo(new Estimate(0, Double.MIN_VALUE));
  }

  @Test
  void refusesImpossibleInputsBeforeStoringAnything() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ALGEBRAIC.radial(S2, S2, 2, 1))
        .withMessageContaining("multipole");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ALGEBRAIC.prepare(S2, S2, -1))
        .withMessageContaining("multipole");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ALGEBRAIC.radial(S2, S2, 0, -1))
        .withMessageContaining("k must not be negative");
    double[] values = {7, 7};
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                ALGEBRAIC
                    .prepare(S2, S2, 0)
                    .at(new double[] {2, Double.NaN}, values, new double[2]))
        .withMessageContaining("k must be a finite number");
    assertThat(values).containsExactly(7, 7);
  }
}
