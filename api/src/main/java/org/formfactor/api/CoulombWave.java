package org.formfactor.api;

import org.formfactor.api.internal.Checks;

/**
 * The radial function of a free electron in an attractive Coulomb field, normalised per hartree:
 * √(2/πκ) F_l(−z/κ, κr)/r, with κ² = 2·energy.
 *
 * @param energy the kinetic energy at infinity in hartree, exactly; positive
 * @param l the angular momentum, from 0 to 100
 * @param charge the charge z, exactly, from 1e-6 to 1e6
 */
public record CoulombWave(Rational energy, int l, Rational charge) {
  /** Checks the arguments. */
  public CoulombWave {
    Checks.wave(energy.doubleValue(), l, charge.doubleValue(), "");
  }

  /** Returns the wave of the given energy in the field of charge z. */
  public static CoulombWave of(double energy, int l, double z) {
    return new CoulombWave(
        Rational.of(Checks.finite(energy, "energy")), l, Rational.of(Checks.finite(z, "z")));
  }

  /** Returns the double nearest to the charge. */
  public double z() {
    return charge.doubleValue();
  }
}
