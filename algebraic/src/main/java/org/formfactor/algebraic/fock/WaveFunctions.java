package org.formfactor.algebraic.fock;

import org.formfactor.api.State;

/**
 * The normalised wave functions of a bound state or a Sturmian. Up to principal number 100 their
 * error is below 1e-12 of their largest value.
 */
public final class WaveFunctions {
  private WaveFunctions() {}

  /** Returns ψ(r) = R(r) Y_lm, with R positive near the origin. */
  public static Complex position(State state, Vector3 r) {
    int l = state.l();
    double beta = state.z() / state.n();
    double radial = Polynomials.laguerre(state.n() - 1 - l, l, 2 * beta * r.length());
    double norm = Math.sqrt(beta * beta * beta * (2 * l + 1) / (Math.PI * state.n()));
    return Harmonic.spherical(l, state.m(), r).times(norm * radial);
  }

  /** Returns ψ(p) of eq. 2, which is (2π)^(−3/2) ∫ exp(−i p·r) ψ(r) d³r. */
  public static Complex momentum(State state, Vector3 p) {
    double beta = state.z() / state.n();
    FockProjection projection = FockProjection.of(beta);
    double inverse = projection.inverseSquare(p);
    return Harmonic.of(state)
        .y(projection.toSphere(p))
        .times(4 * Math.pow(beta, 2.5) * inverse * inverse);
  }
}
