package org.formfactor.algebraic.boundbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.formfactor.algebraic.boundbound.Truth.ALGEBRAIC;
import static org.formfactor.algebraic.boundbound.Truth.assertKept;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class OscillatorStrengthTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/gos.csv", numLinesToSkip = 1)
  void referenceRows(int n1, int l1, int n2, int l2, double z, double k, BigDecimal value) {
    assertBothPaths(Orbital.of(n1, l1, z), Orbital.of(n2, l2, z), k, value);
  }

  @Property(seed = "7", tries = 250)
  void agreesWithExact(@ForAll Random random) {
    Inputs in = Inputs.draw(random, 30);
    Orbital to = in.toOfSameCharge();
    double k = in.anyMomentum(random);
    assertBothPaths(in.from(), to, k, Truth.gos(in.from(), to, k));
  }

  @Test
  void staysAccurateOnItsWayOutOfTheRangeOfADouble() {
    Orbital from = Orbital.hydrogen(3, 2);
    Orbital to = Orbital.hydrogen(4, 2);
    for (double k = 1e-150; k > 1e-166; k /= 10) {
      assertBothPaths(from, to, k, Truth.gos(from, to, k));
    }
  }

  /** Fifty multipoles of such states are too much to expand. */
  @Test
  void largeStatesGoPointByPoint() {
    Orbital from = Orbital.hydrogen(330, 50);
    Orbital to = Orbital.hydrogen(300, 50);
    assertThat(RadialPolynomial.isAffordable(new Transition(from, to), 0, 51)).isFalse();
    double[] values = new double[1];
    double[] bounds = new double[1];
    ALGEBRAIC.prepareGos(from, to).at(new double[] {0.003}, values, bounds);
    assertKept(new Estimate(values[0], bounds[0]), Truth.gos(from, to, 0.003));
  }

  @Test
  void refusesImpossibleInputs() {
    Orbital ground = Orbital.hydrogen(1, 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ALGEBRAIC.prepareGos(ground, Orbital.of(2, 1, 2)))
        .withMessageContaining("one charge");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ALGEBRAIC.gos(ground, ground, 2e15))
        .withMessageContaining("k must be at most");
  }

  private static void assertBothPaths(Orbital from, Orbital to, double k, BigDecimal truth) {
    assertKept(ALGEBRAIC.gos(from, to, k), truth);
    assertKept(ALGEBRAIC.prepareGos(from, to).at(k), truth);
  }
}
