package org.formfactor.algebraic.paper;

import static org.formfactor.algebraic.paper.Fractions.sign;

import java.util.ArrayList;
import java.util.List;
import org.formfactor.algebraic.fock.Harmonic;
import org.formfactor.algebraic.fock.Rank;
import org.formfactor.algebraic.fock.Vector3;
import org.formfactor.algebraic.fock.Vector4;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;

/** Quadrature and angular algebra in doubles, for small quantum numbers. */
final class Numerics {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);

  private Numerics() {}

  record Node<T>(T point, double weight) {}

  static List<Node<Double>> interval(double from, double to, int panels) {
    List<Node<Double>> nodes = new ArrayList<>();
    double half = (to - from) / panels / 2;
    for (int panel = 0; panel < panels; panel++) {
      for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
        double x = from + half * (2 * panel + 1 + RULE.getPoint(i));
        nodes.add(new Node<>(x, half * RULE.getWeight(i)));
      }
    }
    return nodes;
  }

  /** Returns a rule that is exact for polynomials of degree below the azimuths, and below 32. */
  static List<Node<Vector3>> sphere(int azimuths) {
    List<Node<Vector3>> nodes = new ArrayList<>();
    for (Node<Double> cos : interval(-1, 1, 1)) {
      double sin = Math.sqrt(1 - cos.point() * cos.point());
      for (int i = 0; i < azimuths; i++) {
        double phi = 2 * Math.PI * i / azimuths;
        Vector3 point = new Vector3(sin * Math.cos(phi), sin * Math.sin(phi), cos.point());
        nodes.add(new Node<>(point, cos.weight() * 2 * Math.PI / azimuths));
      }
    }
    return nodes;
  }

  /** Returns a rule that is exact for polynomials up to a degree: Chebyshev's second, in θ₀. */
  static List<Node<Vector4>> hypersphere(int degree) {
    List<Node<Vector4>> nodes = new ArrayList<>();
    int steps = degree / 2 + 2;
    for (int i = 1; i < steps; i++) {
      double sin = Math.sin(Math.PI * i / steps);
      double cos = Math.cos(Math.PI * i / steps);
      for (Node<Vector3> node : sphere(degree + 1)) {
        Vector3 r = node.point();
        Vector4 point = new Vector4(sin * r.x(), sin * r.y(), sin * r.z(), cos);
        nodes.add(new Node<>(point, node.weight() * sin * sin * Math.PI / steps));
      }
    }
    return nodes;
  }

  static List<Harmonic> harmonicsUpTo(int rank) {
    List<Harmonic> all = new ArrayList<>();
    for (int n = 0; n <= rank; n++) {
      for (int l = 0; l <= n; l++) {
        for (int m = -l; m <= l; m++) {
          all.add(new Harmonic(Rank.of(n), l, m));
        }
      }
    }
    return all;
  }

  static Complex complex(org.formfactor.algebraic.fock.Complex value) {
    return new Complex(value.re(), value.im());
  }

  static Complex powerOfI(int power) {
    return List.of(Complex.ONE, Complex.I, Complex.MINUS_ONE, Complex.MINUS_I).get(power & 3);
  }

  static double length(Vector4 v) {
    return Math.sqrt(v.x() * v.x() + v.y() * v.y() + v.z() * v.z() + v.e() * v.e());
  }

  /** Returns C_lm = √[4π/(2l+1)] Y_lm from its sum in Cartesian components. */
  static Complex spherical(int l, int m, Vector3 r) {
    Complex plus = new Complex(-r.x(), -r.y()).divide(2 * r.length());
    Complex minus = plus.conjugate().negate();
    Complex sum = Complex.ZERO;
    for (int q = Math.max(0, -m); 2 * q + m <= l; q++) {
      int s = l - 2 * q - m;
      double rest = Math.pow(r.z() / r.length(), s);
      rest /= factorials(q + m, q, s);
      sum = sum.add(power(plus, q + m).multiply(power(minus, q)).multiply(rest));
    }
    return sum.multiply(Math.sqrt(factorials(l + m, l - m)));
  }

  static Complex power(Complex base, int exponent) {
    return exponent == 0 ? Complex.ONE : base.multiply(power(base, exponent - 1));
  }

  /** Returns ⟨j₁ m₁ j₂ m₂|j m₁+m₂⟩ by Racah's formula, for whole or half-integer arguments. */
  static double clebschGordan(double j1, double m1, double j2, double m2, double j) {
    double m = m1 + m2;
    if (Math.abs(m1) > j1 || Math.abs(m2) > j2 || Math.abs(m) > j) {
      return 0;
    }
    double sum = 0;
    int first = (int) Math.max(0, Math.max(j2 - j - m1, j1 - j + m2));
    for (int z = first; z <= Math.min(j1 + j2 - j, Math.min(j1 - m1, j2 + m2)); z++) {
      sum +=
          sign(z)
              / factorials(
                  z, j1 + j2 - j - z, j1 - m1 - z, j2 + m2 - z, j - j2 + m1 + z, j - j1 - m2 + z);
    }
    double triangle =
        factorials(j1 + j2 - j, j1 - j2 + j, j2 - j1 + j) / factorials(j1 + j2 + j + 1);
    return sum
        * Math.sqrt(
            (2 * j + 1) * triangle * factorials(j1 + m1, j1 - m1, j2 + m2, j2 - m2, j + m, j - m));
  }

  static double factorials(double... arguments) {
    double product = 1;
    for (double argument : arguments) {
      for (int i = 2; i <= argument; i++) {
        product *= i;
      }
    }
    return product;
  }

  /** Returns ⟨l 0 l₂ 0|l₃ 0⟩ ⟨l₂ m₂ l₃ m₃|l m⟩, which every expansion has. */
  static double coupling(Harmonic from, int l2, Harmonic to) {
    return clebschGordan(from.l(), 0, l2, 0, to.l())
        * clebschGordan(l2, from.m() - to.m(), to.l(), to.m(), from.l());
  }
}
