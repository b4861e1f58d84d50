package org.formfactor.algebraic.fock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import org.formfactor.api.Orbital;
import org.formfactor.api.State;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveFunctionsTest {
  private static final double PROMISE = 1e-12;

  /** The largest value among the points is at most the function's, so the test is no laxer. */
  @ParameterizedTest
  @CsvSource({"1,0,0", "3,2,-1", "100,0,0", "100,1,1", "100,50,-17", "100,99,0", "100,99,99"})
  void areAccurateUpToTheHundredthShell(int n, int l, int m) {
    State state = Orbital.of(n, l, 3).withM(m);
    Textbook textbook = new Textbook(state);
    double beta = 3.0 / n;
    double[] radii = {0, 1e-6, 1e-4, 0.01, 0.13, 0.3, 0.7, 1, 1.5, 1.9, 2.1, 3};
    assertClose(radii, n / beta, r -> WaveFunctions.position(state, r), textbook::position);
    double[] momenta = {0, 1e-7, 1e-3, 0.004, 0.01, 0.1, 0.3, 0.95, 1, 1.1, 30, 1e4};
    assertClose(momenta, beta, p -> WaveFunctions.momentum(state, p), textbook::momentum);
  }

  @ParameterizedTest
  @CsvSource({"0", "700"})
  void stayNormalisedInTheLastShell(int l) {
    State state = State.hydrogen(1000, l, 0);
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(16, 0, 1);
    // Both functions oscillate about evenly in these variables: √r, and Fock's angle.
    double position = 0;
    double momentum = 0;
    int panels = 400;
    for (int i = 0; i < panels * 16; i++) {
      int panel = i / 16;
      double t = (panel + rule.getPoint(i % 16)) / panels;
      double weight = rule.getWeight(i % 16) / panels * 4 * Math.PI / (2 * l + 1);
      double r = 2.2e6 * t * t;
      double inR = r * WaveFunctions.position(state, new Vector3(0, 0, r)).abs();
      position += weight * inR * inR * 4.4e6 * t;
      double tan = Math.tan(Math.PI * t / 2);
      double inP = tan / 1000 * WaveFunctions.momentum(state, new Vector3(0, 0, tan / 1000)).abs();
      momentum += weight * inP * inP * Math.PI / 2000 * (1 + tan * tan);
    }
    assertThat(position).isCloseTo(1, within(1e-10));
    assertThat(momentum).isCloseTo(1, within(1e-10));
  }

  @Test
  void vanishFarAwayWithoutOverflow() {
    for (double far : new double[] {1e200, Double.MAX_VALUE}) {
      for (State state : new State[] {State.hydrogen(1, 0, 0), State.hydrogen(1000, 700, -3)}) {
        Vector3 point = new Vector3(far, -far, far);
        assertThat(WaveFunctions.position(state, point)).isEqualTo(new Complex(0, 0));
        assertThat(WaveFunctions.momentum(state, point)).isEqualTo(new Complex(0, 0));
      }
    }
  }

  private static void assertClose(
      double[] lengths,
      double unit,
      Function<Vector3, Complex> actual,
      Function<Vector3, Complex> expected) {
    double largest = 0;
    double error = 0;
    for (double length : lengths) {
      double s = length * unit;
      for (Vector3 point :
          new Vector3[] {new Vector3(-0.6 * s, 0.79 * s, 0.1 * s), new Vector3(0.003 * s, 0, -s)}) {
        Complex truth = expected.apply(point);
        largest = Math.max(largest, truth.abs());
        error = Math.max(error, actual.apply(point).plus(truth.times(-1)).abs());
      }
    }
    assertThat(error).isLessThan(PROMISE * largest);
  }
}
