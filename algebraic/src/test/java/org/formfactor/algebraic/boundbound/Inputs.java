package org.formfactor.algebraic.boundbound;

import java.util.Random;
import org.formfactor.api.Curve;
import org.formfactor.api.Orbital;
import org.formfactor.api.Rational;

/** A random radial integral. The corners of the domain get more than their share. */
record Inputs(Orbital from, Orbital to, int multipole) {
  static Inputs draw(Random random, int maxN) {
    int n1 = random.nextInt(1, maxN + 1);
    int n2 = random.nextInt(6) == 0 ? n1 : random.nextInt(1, maxN + 1);
    int l1 = angularMomentum(random, n1);
    int l2 = random.nextInt(4) == 0 && l1 < n2 ? l1 : angularMomentum(random, n2);
    int multipole = random.nextInt(4) == 0 ? random.nextInt(2) : random.nextInt(l1 + l2 + 2);
    if (random.nextInt(6) == 0) {
      return new Inputs(Orbital.sturmian(n1, l1, 0.5), Orbital.sturmian(n2, l2, 0.5), multipole);
    }
    Rational z1 = charge(random);
    Rational z2 = random.nextBoolean() ? z1 : charge(random);
    return new Inputs(new Orbital(n1, l1, z1), new Orbital(n2, l2, z2), multipole);
  }

  private static int angularMomentum(Random random, int n) {
    return switch (random.nextInt(5)) {
      case 0 -> 0;
      case 1 -> n - 1;
      default -> random.nextInt(n);
    };
  }

  private static Rational charge(Random random) {
    return switch (random.nextInt(7)) {
      case 0 -> Rational.of(Math.pow(10, random.nextDouble(-6, 6)));
      case 1 -> Rational.of(random.nextInt(1, 50), random.nextInt(1, 50));
      case 2 -> random.nextBoolean() ? Rational.of(1, 1_000_000) : Rational.of(1e6);
      case 3 -> Rational.of(Math.nextUp(1.0));
      default -> Rational.ONE;
    };
  }

  /** Returns the final orbital with the charge of the initial one. */
  Orbital toOfSameCharge() {
    return new Orbital(to.n(), to.l(), from.charge());
  }

  double gamma() {
    return from.z() / from.n() + to.z() / to.n();
  }

  double typicalMomentum(Random random) {
    return gamma() * Math.pow(10, random.nextDouble(-2, 1));
  }

  double anyMomentum(Random random) {
    return switch (random.nextInt(12)) {
      case 0 -> 0;
      case 1 -> Double.MIN_VALUE;
      case 2 -> 1e15;
      case 3 -> Math.pow(10, random.nextDouble(-320, 15));
      case 4 -> gamma() * Math.pow(10, random.nextDouble(-8, 8));
      case 5 -> gamma();
      default -> typicalMomentum(random);
    };
  }

  /** Returns a momentum at some distance from a root, down to the next double, if there is one. */
  double nearRoot(Random random) {
    Curve curve = Truth.ALGEBRAIC.prepare(from, to, multipole);
    double inside = typicalMomentum(random);
    double sign = Math.signum(curve.at(inside).value());
    double outside = inside;
    for (int i = 0; i < 20 && sign * curve.at(outside).value() > 0; i++) {
      outside = typicalMomentum(random);
    }
    for (int halvings = random.nextInt(80); halvings > 0; halvings--) {
      double middle = (inside + outside) / 2;
      if (sign * curve.at(middle).value() > 0) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return random.nextBoolean() ? inside : outside;
  }
}
