package org.formfactor.algebraic.fock;

import org.formfactor.api.internal.Checks;

/**
 * A position or a momentum, in atomic units.
 *
 * @param x the first component
 * @param y the second component
 * @param z the component along the axis of quantisation
 */
public record Vector3(double x, double y, double z) {
  /** The origin. */
  public static final Vector3 ZERO = new Vector3(0, 0, 0);

  /** Checks that the components are finite. */
  public Vector3 {
    Checks.finite(x, "x");
    Checks.finite(y, "y");
    Checks.finite(z, "z");
  }

  /** Returns the length. */
  public double length() {
    return Math.hypot(Math.hypot(x, y), z);
  }

  Vector3 minus(Vector3 that) {
    return new Vector3(x - that.x, y - that.y, z - that.z);
  }

  Vector3 times(double factor) {
    return new Vector3(x * factor, y * factor, z * factor);
  }

  /** Returns the unit vector along this one. Zero has no direction, and gets the z axis. */
  Vector3 direction() {
    double largest = Math.max(Math.max(Math.abs(x), Math.abs(y)), Math.abs(z));
    if (largest == 0) {
      return new Vector3(0, 0, 1);
    }
    Vector3 moderate = times(Math.scalb(1.0, -Math.getExponent(largest)));
    double length = moderate.length();
    return new Vector3(moderate.x / length, moderate.y / length, moderate.z / length);
  }
}
