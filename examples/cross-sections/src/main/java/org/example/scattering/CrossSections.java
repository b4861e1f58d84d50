package org.example.scattering;

import java.util.Arrays;
import java.util.Locale;
import org.formfactor.api.Backend;
import org.formfactor.api.Backends;
import org.formfactor.api.Curve;
import org.formfactor.api.Orbital;

/**
 * Scaled Born cross sections for exciting H(1s) by electron impact, compared with those of Stone,
 * Kim and Desclaux, J. Res. NIST 107 (2002) 327.
 */
public final class CrossSections {
  // CODATA 2022
  private static final double HARTREE_IN_EV = 27.211386245981;
  private static final double BOHR_IN_ANGSTROM = 0.529177210544;

  private static final double BINDING_ENERGY = 0.5;
  private static final int INTERVALS = 200;
  private static final double TOLERANCE = 0.005;

  private static final double[] ENERGIES_IN_EV = {20, 50, 100, 200, 1000};

  /** For 2p, 3p and 4p, in 1e-20 m². */
  private static final double[][] PUBLISHED = {
    {0.52779, 0.64520, 0.53369, 0.37771, 0.12463},
    {0.08282, 0.10787, 0.08959, 0.06330, 0.02071},
    {0.02840, 0.03801, 0.03162, 0.02233, 0.00729}
  };

  private CrossSections() {}

  public static void main(String[] args) {
    Backend backend = Backends.preferred();
    boolean agree = true;
    System.out.println("state  T (eV)  computed  published  difference");
    for (int n = 2; n <= 4; n++) {
      Curve gos = backend.prepareGos(Orbital.hydrogen(1, 0), Orbital.hydrogen(n, 1));
      double excitation = BINDING_ENERGY * (1 - 1.0 / (n * n));
      for (int i = 0; i < ENERGIES_IN_EV.length; i++) {
        double sigma = crossSection(gos, ENERGIES_IN_EV[i] / HARTREE_IN_EV, excitation);
        double computed = sigma * BOHR_IN_ANGSTROM * BOHR_IN_ANGSTROM;
        double published = PUBLISHED[n - 2][i];
        double difference = computed / published - 1;
        agree &= Math.abs(difference) <= TOLERANCE;
        System.out.printf(
            Locale.ROOT,
            "%dp %10.0f %9.5f %10.5f %+9.2f %%%n",
            n,
            ENERGIES_IN_EV[i],
            computed,
            published,
            100 * difference);
      }
    }
    if (!agree) {
      throw new IllegalStateException("a cross section differs by more than 0.5 %");
    }
  }

  /** Returns σ = 2π/(T·E) · ∫ gos d(ln k) · T/(T+B+E) in a₀², by Simpson's rule. */
  private static double crossSection(Curve gos, double t, double e) {
    double lowest = Math.log(Math.sqrt(2 * t) - Math.sqrt(2 * (t - e)));
    double highest = Math.log(Math.sqrt(2 * t) + Math.sqrt(2 * (t - e)));
    double step = (highest - lowest) / INTERVALS;
    double[] ks = new double[INTERVALS + 1];
    Arrays.setAll(ks, i -> Math.exp(lowest + i * step));
    double[] f = gos.at(ks);
    double integral = 0;
    for (int i = 0; i < INTERVALS; i += 2) {
      integral += (f[i] + 4 * f[i + 1] + f[i + 2]) * step / 3;
    }
    return 2 * Math.PI / (t * e) * integral * t / (t + BINDING_ENERGY + e);
  }
}
