package org.formfactor.algebraic.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.formfactor.algebraic.paper.Numerics.complex;
import static org.formfactor.algebraic.paper.Numerics.factorials;
import static org.formfactor.algebraic.paper.Numerics.harmonicsUpTo;
import static org.formfactor.algebraic.paper.Numerics.length;

import java.util.List;
import java.util.function.Function;
import org.formfactor.algebraic.fock.FockProjection;
import org.formfactor.algebraic.fock.Harmonic;
import org.formfactor.algebraic.fock.Rank;
import org.formfactor.algebraic.fock.Vector3;
import org.formfactor.algebraic.fock.Vector4;
import org.formfactor.algebraic.fock.WaveFunctions;
import org.formfactor.algebraic.paper.Numerics.Node;
import org.formfactor.api.Orbital;
import org.formfactor.api.State;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Section II of the paper, and the harmonics themselves. */
class HypersphereTest {
  private static final double ALPHA = 0.7;
  private static final Vector3 P = new Vector3(0.3, -0.5, 0.4);
  private static final Vector3 K = new Vector3(-0.2, 0.1, 0.6);
  private static final Vector4 NO_SHIFT = new Vector4(0, 0, 0, 0);

  @ParameterizedTest
  @CsvSource({"1,0,0", "2,0,0", "2,1,1", "3,1,0", "3,2,-1", "4,3,2"})
  void eq2IsTheFourierTransform(int n, int l, int m) {
    State state = Orbital.sturmian(n, l, 1.5).withM(m);
    List<Node<Vector3>> directions = Numerics.sphere(24);
    Complex sum = Complex.ZERO;
    for (Node<Double> radius : Numerics.interval(0, 30, 4)) {
      double s = radius.point();
      for (Node<Vector3> node : directions) {
        Vector3 d = node.point();
        Vector3 r = new Vector3(s * d.x(), s * d.y(), s * d.z());
        double phase = -(P.x() * r.x() + P.y() * r.y() + P.z() * r.z());
        Complex wave = new Complex(Math.cos(phase), Math.sin(phase));
        double weight = s * s * radius.weight() * node.weight();
        sum = sum.add(complex(WaveFunctions.position(state, r)).multiply(wave).multiply(weight));
      }
    }
    Complex transform = sum.divide(Math.pow(2 * Math.PI, 1.5));
    assertThat(relative(complex(WaveFunctions.momentum(state, P)), transform)).isLessThan(1e-7);
  }

  @Test
  void eqs3And11AreTheInversionOfEq13() {
    for (Vector3 k : List.of(Vector3.ZERO, K)) {
      Vector4 x = new FockProjection(ALPHA, k).toSphere(P);
      Vector4 inverted = invert(new Vector4(P.x() - k.x(), P.y() - k.y(), P.z() - k.z(), ALPHA));
      assertThat(length(minus(x, inverted))).isLessThan(1e-15);
    }
  }

  @Test
  void eq4Orthonormality() {
    List<Harmonic> all = harmonicsUpTo(3);
    List<Node<Vector4>> nodes = Numerics.hypersphere(6);
    List<List<Complex>> values =
        all.stream().map(h -> nodes.stream().map(y -> complex(h.y(y.point()))).toList()).toList();
    for (int a = 0; a < all.size(); a++) {
      for (int b = 0; b <= a; b++) {
        Complex sum = new Complex(a == b ? -1 : 0);
        for (int i = 0; i < nodes.size(); i++) {
          Complex product = values.get(a).get(i).conjugate().multiply(values.get(b).get(i));
          sum = sum.add(product.multiply(nodes.get(i).weight()));
        }
        assertThat(sum.norm()).as("%s, %s", all.get(a), all.get(b)).isLessThan(1e-13);
      }
    }
  }

  @Test
  void eq16HoldsForTheSolidHarmonic() {
    for (Harmonic h : harmonicsUpTo(4)) {
      for (Vector4 k : List.of(NO_SHIFT, new Vector4(K.x(), K.y(), K.z(), -0.3))) {
        assertThat(laplacian(p -> kelvinTransform(h, minus(p, k), true)))
            .as("%s", h)
            .isLessThan(1e-7);
      }
    }
  }

  /** Off the plane p₀ = β, eq. 13 does not give a unit vector. */
  @Test
  void eq16FailsForTheHarmonicOfTheDirection() {
    Harmonic h = new Harmonic(Rank.of(2), 1, 1);
    assertThat(laplacian(p -> kelvinTransform(h, p, false))).isGreaterThan(0.1);
  }

  @Test
  void eq20() {
    Vector4 x = new FockProjection(ALPHA, K).toSphere(P);
    double q = length(new Vector4(P.x() - K.x(), P.y() - K.y(), P.z() - K.z(), ALPHA));
    for (Harmonic h : harmonicsUpTo(5)) {
      int n = h.rank().value();
      int l = h.l();
      Complex c = complex(h.c(x));
      Complex up = complex(new Harmonic(Rank.of(n + 1), l, h.m()).c(x));
      Complex down = n == l ? Complex.ZERO : complex(new Harmonic(Rank.of(n - 1), l, h.m()).c(x));
      Complex right =
          c.add(up.multiply(Math.sqrt((n - l + 1) * (n + l + 2)) / (2 * (n + 1))))
              .add(down.multiply(Math.sqrt((n - l) * (n + l + 1)) / (2 * (n + 1))))
              .divide(2 * ALPHA * ALPHA * q * q);
      assertThat(c.divide(Math.pow(q, 4)).subtract(right).norm()).as("%s", h).isLessThan(1e-14);
    }
  }

  @Test
  void eq27AtThePole() {
    for (Harmonic h : harmonicsUpTo(5)) {
      double expected = h.l() == 0 ? Math.sqrt(h.rank().value() + 1) : 0;
      assertThat(complex(h.c(new Vector4(0, 0, 0, 1))).subtract(expected).norm())
          .isCloseTo(0, within(1e-14));
    }
  }

  @Test
  void eq31() {
    Vector3 spatial = new Vector3(2, -3, 6);
    for (int e : new int[] {24, -24}) {
      for (Harmonic h : harmonicsUpTo(7)) {
        int n = h.rank().value();
        int l = h.l();
        double hyperangular =
            Math.pow(2 * 7 / 25.0, l)
                * factorials(l)
                * Math.sqrt((2 * l + 1) * factorials(n - l) / factorials(n + l + 1))
                * Fractions.gegenbauer(n - l, l + 1, Fractions.fraction(e, 25)).doubleValue();
        Complex right =
            Numerics.powerOfI(-l)
                .multiply(hyperangular)
                .multiply(Numerics.spherical(l, h.m(), spatial));
        assertThat(complex(h.c(new Vector4(2, -3, 6, e))).subtract(right).norm())
            .as("%s", h)
            .isLessThan(1e-14);
      }
    }
  }

  /** Returns C(x)/q², with C continued off the sphere as a polynomial or along the radius. */
  private static Complex kelvinTransform(Harmonic h, Vector4 q, boolean solid) {
    Vector4 x = invert(q);
    double radial = solid ? Math.pow(length(x), h.rank().value()) : 1;
    return complex(h.c(x)).multiply(radial / Math.pow(length(q), 2));
  }

  /** Eq. 13. */
  private static Vector4 invert(Vector4 q) {
    double f = 2 * ALPHA / Math.pow(length(q), 2);
    return new Vector4(f * q.x(), f * q.y(), f * q.z(), f * q.e() - 1);
  }

  /** Returns the Laplacian by differences of fourth order, relative to the moduli of its terms. */
  private static double laplacian(Function<Vector4, Complex> f) {
    double[] stencil = {-1, 16, -30, 16, -1};
    Complex sum = Complex.ZERO;
    double moduli = 0;
    for (int axis = 0; axis < 4; axis++) {
      Complex second = Complex.ZERO;
      for (int i = 0; i < stencil.length; i++) {
        double[] p = {P.x(), P.y(), P.z(), 0.9};
        p[axis] += 0.002 * (i - 2);
        second = second.add(f.apply(new Vector4(p[0], p[1], p[2], p[3])).multiply(stencil[i]));
      }
      sum = sum.add(second);
      moduli += second.norm();
    }
    return sum.norm() / moduli;
  }

  private static Vector4 minus(Vector4 a, Vector4 b) {
    return new Vector4(a.x() - b.x(), a.y() - b.y(), a.z() - b.z(), a.e() - b.e());
  }

  private static double relative(Complex actual, Complex expected) {
    return actual.subtract(expected).norm() / expected.norm();
  }
}
