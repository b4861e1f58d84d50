package org.formfactor.quadrature;

import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;

/** The generalized oscillator strength, as 2ΔE times a weighted sum of (I_L/k)². */
final class OscillatorStrength {
  private final int l1;
  private final int l2;
  private final double twiceEnergy;
  private final BoundPair pair;
  private final Multipoles multipoles;
  private final ThreeJ threeJ;

  OscillatorStrength(Orbital from, Orbital to) {
    l1 = from.l();
    l2 = to.l();
    double scale = from.z() / (from.n() * to.n());
    twiceEnergy = scale * scale * (to.n() * to.n() - from.n() * from.n());
    pair = new BoundPair(from, to);
    multipoles = Multipoles.coupling(l1, l2, 0);
    threeJ = new ThreeJ(l1 + l2);
  }

  Estimate at(double k) {
    if (twiceEnergy == 0 || (k == 0 && multipoles.lowest() != 1)) {
      return new Estimate(0, 0);
    }
    Estimate[] integrals = pair.radialOverK(k == 0 ? Multipoles.only(1) : multipoles, k);
    double sum = 0;
    double error = 0;
    for (int index = 0; index < integrals.length; index++) {
      double weight = threeJ.weight(l1, multipoles.get(index), l2);
      double size = Math.abs(integrals[index].value());
      double bound = integrals[index].errorBound();
      sum += weight * size * size;
      error += weight * bound * (2 * size + bound);
    }
    error += Sums.ROUNDING * (4 + Math.sqrt(l1 + l2)) * sum;
    return new Estimate(twiceEnergy * sum + 0.0, Math.abs(twiceEnergy) * error);
  }
}
