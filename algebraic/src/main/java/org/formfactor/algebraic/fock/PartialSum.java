package org.formfactor.algebraic.fock;

import java.util.ArrayList;
import java.util.List;

/** A finite sum of harmonics over p², whose coefficients factor for each multipole. */
final class PartialSum {
  private final FockProjection projection;
  private final int lastRank;
  private final List<Group> groups = new ArrayList<>();

  /** The terms radial[n − l] · angular[m + l] · C_nlm. */
  @SuppressWarnings("ArrayRecordComponent") // It is private, and never compared.
  private record Group(int l, double[] radial, Complex[] angular) {}

  PartialSum(FockProjection projection, int lastRank) {
    this.projection = projection;
    this.lastRank = lastRank;
  }

  void add(int l, double[] radial, Complex[] angular) {
    groups.add(new Group(l, radial, angular));
  }

  Complex at(Vector3 momentum) {
    Vector4 point = projection.toSphere(momentum);
    Complex sum = Complex.ZERO;
    for (Group group : groups) {
      int l = group.l();
      double radial = 0;
      for (int n = lastRank; n >= l; n--) {
        radial += group.radial()[n - l] * Harmonic.hyperangular(n, l, point);
      }
      Complex angular = Complex.ZERO;
      for (int m = -l; m <= l; m++) {
        angular = angular.plus(group.angular()[m + l].times(Harmonic.spherical(l, m, momentum)));
      }
      sum = sum.plus(angular.times(radial).turned(-l));
    }
    return sum.times(projection.inverseSquare(momentum));
  }
}
