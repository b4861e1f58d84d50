package org.formfactor.benchmarks;

import org.formfactor.api.Backend;
import org.formfactor.api.Orbital;

/** One radial integral of hydrogen. */
record Case(Orbital from, Orbital to, int multipole) {
  static Case of(int n1, int l1, int n2, int l2, int multipole) {
    return new Case(Orbital.hydrogen(n1, l1), Orbital.hydrogen(n2, l2), multipole);
  }

  double on(Backend backend, double k) {
    return backend.radial(from, to, multipole, k).value();
  }

  /** Returns α + β, the natural unit of k. */
  double gamma() {
    return 1.0 / from.n() + 1.0 / to.n();
  }

  /** Returns momenta from 0.01 to 10 times α + β. */
  double[] momenta(int count) {
    return logSpaced(0.01 * gamma(), 10 * gamma(), count);
  }

  static double[] logSpaced(double first, double last, int count) {
    double[] grid = new double[count];
    for (int i = 0; i < count; i++) {
      grid[i] = first * Math.pow(last / first, i / (count - 1.0));
    }
    return grid;
  }

  @Override
  public String toString() {
    return from.n() + "," + from.l() + " → " + to.n() + "," + to.l() + ", L = " + multipole;
  }
}
