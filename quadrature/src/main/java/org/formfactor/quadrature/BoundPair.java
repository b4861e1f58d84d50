package org.formfactor.quadrature;

import java.util.Locale;
import org.formfactor.api.DeclinedException;
import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;

/**
 * The radial integrals between two bound states. They run over the range where neither state is
 * negligible; by Cauchy-Schwarz the rest is at most the tail of one, times the size of the kernel.
 */
final class BoundPair {
  private static final double MAX_OSCILLATIONS = 1e6;

  private final BoundFunction first;
  private final BoundFunction second;
  private final double inner;
  private final double outer;
  private final Pace pace;

  BoundPair(Orbital from, Orbital to) {
    first = new BoundFunction(from);
    second = new BoundFunction(to);
    inner = Math.max(first.inner(), second.inner());
    outer = Math.min(first.outer(), second.outer());
    pace = first.pace().plus(second.pace());
  }

  Estimate dipole() {
    return density(Mesh.of(inner, outer, pace)).firstMoment(BoundFunction.TAIL * outer);
  }

  /** Returns I_L for each multipole. */
  Estimate[] radial(Multipoles multipoles, double k) {
    return transforms(SphericalBessel.of(k, multipoles.highest()), multipoles);
  }

  /** Returns I_L/k for each multipole, or its limit at k = 0. The states must be orthogonal. */
  Estimate[] radialOverK(Multipoles multipoles, double k) {
    SphericalBessel bessel = SphericalBessel.betweenOrthogonal(k, multipoles.highest(), outer);
    Estimate[] integrals = transforms(bessel, multipoles);
    for (int i = 0; i < integrals.length; i++) {
      Estimate integral = integrals[i];
      integrals[i] =
          new Estimate(integral.value() / bessel.k(), integral.errorBound() / bessel.k());
    }
    return integrals;
  }

  private Estimate[] transforms(SphericalBessel bessel, Multipoles multipoles) {
    double oscillations = bessel.k() * (outer - inner) / (2 * Math.PI);
    if (oscillations > MAX_OSCILLATIONS) {
      throw new DeclinedException(
          String.format(
              Locale.ROOT,
              "the integrand oscillates %.1e times, more than the %.0e that quadrature accepts",
              oscillations,
              MAX_OSCILLATIONS));
    }
    Mesh mesh = Taper.mesh(inner, outer, pace, bessel.k(), multipoles.highest());
    return density(mesh).transforms(bessel, multipoles, BoundFunction.TAIL * bessel.norm(outer));
  }

  private Density density(Mesh mesh) {
    return new Density(
        mesh, first.on(mesh), second.on(mesh), r -> first.condition(r) + second.condition(r));
  }
}
