package org.formfactor.quadrature;

import org.formfactor.api.ComplexEstimate;
import org.formfactor.api.Estimate;
import org.formfactor.api.State;
import org.hipparchus.complex.Complex;

/**
 * ⟨2| exp(i k·r) |1⟩ from Rayleigh's expansion of the plane wave: 2 exp(−iMφ) Σ i^L I_L Θ(L,M) G_L,
 * with M = m2 − m1, Θ and φ taken in the direction of k, and G_L from {@link Gaunt}.
 */
final class FormFactor {
  private static final ComplexEstimate ZERO = new ComplexEstimate(0, 0, 0);

  private final State from;
  private final State to;
  private final int m;
  private final BoundPair pair;
  private final Multipoles multipoles;
  private final Legendre legendre;
  private final Estimate[] gaunt;

  FormFactor(State from, State to) {
    this.from = from;
    this.to = to;
    m = to.m() - from.m();
    pair = new BoundPair(from.orbital(), to.orbital());
    multipoles = Multipoles.coupling(from.l(), to.l(), m);
    legendre = new Legendre(Math.abs(m), multipoles.highest());
    gaunt = Gaunt.integrals(from, to, multipoles);
  }

  ComplexEstimate at(double kx, double ky, double kz) {
    boolean axial = kx == 0 && ky == 0;
    boolean oddInZ = (from.l() + to.l() + m) % 2 != 0;
    if ((axial && m != 0) || (kz == 0 && oddInZ) || (axial && kz == 0 && from.l() != to.l())) {
      return ZERO;
    }
    double transverse = Math.hypot(kx, ky);
    double k = Math.hypot(transverse, kz);
    Estimate sum = k == 0 ? sum(0, 0, 1) : sum(k, transverse / k, Math.abs(kz) / k);
    // The Condon-Shortley signs of Y(l1,m1) and Y(l2,m2). That of Y(L,M) occurs twice.
    int signs = Math.max(from.m(), 0) + Math.max(to.m(), 0) + (kz < 0 && oddInZ ? 1 : 0);
    Complex value = new Complex(signs % 2 == 0 ? sum.value() : -sum.value());
    if (multipoles.lowest() % 2 != 0) {
      value = value.multiplyPlusI();
    }
    // Multiplying keeps a part that vanishes for k along an axis exactly zero.
    for (int i = 0; i < Math.abs(m); i++) {
      value = value.multiply(new Complex(kx / transverse, (m > 0 ? -ky : ky) / transverse));
    }
    double error = sum.errorBound() + Sums.ROUNDING * Math.abs(m * sum.value());
    return new ComplexEstimate(value.getReal() + 0.0, value.getImaginary() + 0.0, error);
  }

  /** The sum over L in the northern hemisphere, without the factor i of an odd L. */
  private Estimate sum(double k, double sin, double cos) {
    Estimate[] radial = pair.radial(multipoles, k);
    double[] theta = new double[multipoles.highest() + 1];
    legendre.at(sin, cos, theta);
    double sum = 0;
    double error = 0;
    for (int index = 0; index < radial.length; index++) {
      int order = multipoles.get(index);
      double product = radial[index].value() * gaunt[index].value();
      sum += (order % 4 < 2 ? product : -product) * theta[order];
      double productError =
          radial[index].errorBound() * (Math.abs(gaunt[index].value()) + gaunt[index].errorBound())
              + Math.abs(radial[index].value()) * gaunt[index].errorBound();
      // At a root of Θ the error is set by the envelope, which is near 1 or above.
      double envelope = Math.max(1, Math.abs(theta[order]));
      double thetaError = Sums.ROUNDING * (order + 2) * envelope;
      error +=
          productError * (Math.abs(theta[order]) + thetaError) + Math.abs(product) * thetaError;
    }
    return new Estimate(2 * sum, 2 * error);
  }
}
