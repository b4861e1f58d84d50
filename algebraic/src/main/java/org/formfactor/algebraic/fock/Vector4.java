package org.formfactor.algebraic.fock;

import org.formfactor.api.internal.Checks;

/**
 * A vector in four dimensions. Where a point on the hypersphere is wanted, its direction is taken.
 *
 * @param x the first component
 * @param y the second component
 * @param z the component along the axis of quantisation
 * @param e the component along the paper's pole e = (0, 0, 0, 1): cos θ₀ for a unit vector
 */
public record Vector4(double x, double y, double z, double e) {
  /** Checks that the components are finite. */
  public Vector4 {
    Checks.finite(x, "x");
    Checks.finite(y, "y");
    Checks.finite(z, "z");
    Checks.finite(e, "e");
  }

  Vector3 spatial() {
    return new Vector3(x, y, z);
  }

  /** Returns the unit vector along this one. */
  Vector4 direction() {
    double largest =
        Math.max(Math.max(Math.abs(x), Math.abs(y)), Math.max(Math.abs(z), Math.abs(e)));
    if (largest == 0) {
      throw new IllegalArgumentException("a point on the hypersphere must not be the zero vector");
    }
    double unit = Math.scalb(1.0, -Math.getExponent(largest));
    Vector3 spatial = spatial().times(unit);
    double length = Math.hypot(spatial.length(), e * unit);
    return new Vector4(
        spatial.x() / length, spatial.y() / length, spatial.z() / length, e * unit / length);
  }
}
