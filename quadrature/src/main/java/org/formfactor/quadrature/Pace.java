package org.formfactor.quadrature;

/**
 * How fast a function can vary: no faster than r^power times a wave of phase linear·r + root·√r.
 * The paces of the factors of a product add.
 */
record Pace(double linear, double root, double power) {
  /** Returns the pace of a wave of constant wavenumber. */
  static Pace wave(double k) {
    return new Pace(k, 0, 0);
  }

  /** Returns the pace of a wave of local wavenumber √(2z/r). */
  static Pace coulomb(double z) {
    return new Pace(0, Math.sqrt(8 * z), 0);
  }

  Pace plus(Pace other) {
    return new Pace(linear + other.linear, root + other.root, power + other.power);
  }

  double phase(double r) {
    return linear * r + root * Math.sqrt(r);
  }

  /** Returns the radius at which the function has gone on from r by the given phase. */
  double advance(double r, double phase) {
    // Growth by a factor e is as hard to integrate as half a radian. At the origin a power is a
    // polynomial, which Gauss rules integrate well.
    double rate = linear + (r > 0 ? power / (2 * r) : 0);
    double target = rate * r + root * Math.sqrt(r) + phase;
    double sqrt = 2 * target / (root + Math.sqrt(root * root + 4 * rate * target));
    return sqrt * sqrt;
  }
}
