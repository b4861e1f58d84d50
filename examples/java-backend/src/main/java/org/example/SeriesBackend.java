package org.example;

import org.formfactor.api.Backend;
import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;

/** Radial dipole integrals from the power series of both states. It loses digits as n grows. */
public final class SeriesBackend implements Backend {
  @Override
  public String name() {
    return "series";
  }

  @Override
  public Estimate dipole(Orbital from, Orbital to) {
    double decay = from.z() / from.n() + to.z() / to.n();
    double sum = 0;
    for (int p = from.l(); p < from.n(); p++) {
      for (int q = to.l(); q < to.n(); q++) {
        sum += coefficient(from, p, decay) * coefficient(to, q, decay) * factorial(p + q + 3);
      }
    }
    return Estimate.of(sum / decay);
  }

  /** The coefficient of r^p in R(n,l) without its exponential, with r in units of 1/decay. */
  private static double coefficient(Orbital orbital, int p, double decay) {
    int n = orbital.n();
    int l = orbital.l();
    double x = 2 * orbital.z() / n / decay;
    return Math.sqrt(x * x * x * factorial(n - l - 1) * factorial(n + l) / (2 * n))
        * Math.pow(-1, p - l)
        * Math.pow(x, p)
        / (factorial(n - 1 - p) * factorial(p + l + 1) * factorial(p - l));
  }

  private static double factorial(int m) {
    return m < 2 ? 1 : m * factorial(m - 1);
  }
}
