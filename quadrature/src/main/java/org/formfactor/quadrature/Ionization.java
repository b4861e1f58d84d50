package org.formfactor.quadrature;

import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;

/**
 * df/dE = 2ΔE ‖a‖², where the vector a holds I_L/k for every l2 and L, and the norm has the weights
 * of {@link ThreeJ}. All its components are integrated in one pass over one mesh.
 *
 * <p>The sum over l2 has no test of convergence that could stop it early. At each radius it takes
 * every l2 until the Coulomb wave or j_L lies deep inside its centrifugal barrier.
 */
final class Ionization {
  private final BoundFunction bound;
  private final int l1;
  private final double z;
  private final double energy;
  private final double twiceTransfer;

  Ionization(Orbital from, double energy) {
    bound = new BoundFunction(from);
    l1 = from.l();
    z = from.z();
    this.energy = energy;
    twiceTransfer = 2 * energy + z * z / (from.n() * from.n());
  }

  Estimate at(double k) {
    int highest = lastWave(k, bound.outer());
    SphericalBessel bessel = SphericalBessel.betweenOrthogonal(k, highest + l1, bound.outer());
    double[][][] integrals = new double[2][l1 + 1][highest + 1];
    double rounding = integrate(bessel, highest, integrals);
    ThreeJ threeJ = new ThreeJ(l1 + highest);
    double square = 0;
    double squareDifference = 0;
    for (int l2 = highest; l2 >= 0; l2--) {
      for (int row = Math.max(0, l1 - l2); row <= l1; row++) {
        double weight = threeJ.weight(l1, l2 + shift(row), l2);
        double fine = integrals[GaussPair.FINE][row][l2];
        double difference = fine - integrals[GaussPair.COARSE][row][l2];
        square += weight * fine * fine;
        squareDifference += weight * difference * difference;
      }
    }
    // The waves left out at a radius add 1e-20 of its terms: count them as ten times that.
    double omitted = Continuum.truncation(bound) * bessel.norm(bound.outer());
    double error = Math.sqrt(squareDifference) + rounding + 2 * omitted;
    double squareError =
        error * (2 * Math.sqrt(square) + error) + Sums.ROUNDING * Math.sqrt(highest) * square;
    double factor = twiceTransfer / (bessel.k() * bessel.k());
    return new Estimate(factor * square, factor * squareError);
  }

  /** L − l2 in a row of the integrals. */
  private int shift(int row) {
    return 2 * row - l1;
  }

  /** The last l2 that matters at r. */
  private int lastWave(double k, double r) {
    return Math.min(
        Ladder.lastSignificant(Math.sqrt(2 * energy), z, r), Ladder.lastSignificant(k, 0, r) + l1);
  }

  /** Sums I_L by rule, row and l2, and returns an estimate of the norm of their rounding errors. */
  private double integrate(SphericalBessel bessel, int highest, double[][][] integrals) {
    Pace pace = CoulombWaves.pace(energy, z).plus(Pace.wave(bessel.k()));
    Mesh mesh = Mesh.of(0, bound.outer(), bound.pace().plus(pace));
    double[] initial = bound.on(mesh);
    CoulombWaves waves = new CoulombWaves(energy, z, highest);
    double[] u = new double[highest + 1];
    double[] j = new double[highest + l1 + 1];
    double[] shifted = new double[highest + 1];
    double conditioned = 0;
    for (int i = 0; i < mesh.size(); i++) {
      double r = mesh.node(i);
      int top = Math.min(highest, lastWave(bessel.k(), r));
      waves.at(r, top, u);
      bessel.at(r, top + l1, j);
      double largest = scale(u, top, initial[i] * mesh.weight(i));
      for (int row = 0; row <= l1; row++) {
        // The compiler vectorises a loop only if its arrays share one index.
        int first = l1 - row;
        System.arraycopy(j, first + shift(row), shifted, first, top + 1 - first);
        accumulate(integrals[mesh.rule(i)][row], u, shifted, first, top);
      }
      // The weights of one L sum to 2L+1, so the norm of these terms is at most largest·‖j‖.
      double condition = Sums.BASE_CONDITION + bound.condition(r) + pace.phase(r);
      conditioned += largest * bessel.norm(r) * condition;
    }
    return Sums.ROUNDING * conditioned / 2;
  }

  /** Multiplies u by a factor, and returns the largest modulus. */
  private static double scale(double[] u, int top, double factor) {
    double largest = 0;
    for (int l = 0; l <= top; l++) {
      u[l] *= factor;
      largest = Math.max(largest, Math.abs(u[l]));
    }
    return largest;
  }

  private static void accumulate(double[] sums, double[] u, double[] j, int first, int top) {
    for (int l2 = first; l2 <= top; l2++) {
      sums[l2] += u[l2] * j[l2];
    }
  }
}
