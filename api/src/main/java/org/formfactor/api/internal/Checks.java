package org.formfactor.api.internal;

import org.formfactor.api.CoulombWave;
import org.formfactor.api.Orbital;
import org.formfactor.api.Rational;

/**
 * The domain and the limits of every quantity. Each method throws {@link IllegalArgumentException}
 * with a message that names the argument. A {@code suffix} is the 1 or 2 in names such as n1.
 */
public final class Checks {
  /** The largest principal quantum number. */
  public static final int MAX_N = 1000;

  /** The largest principal quantum number in a bound-free quantity. */
  public static final int MAX_BOUND_FREE_N = 10;

  /** The largest angular momentum of a Coulomb wave. */
  public static final int MAX_WAVE_L = 100;

  /** The most digits of a result. */
  public static final int MAX_DIGITS = 10_000;

  /** A ratio typed to lie on its limit must not be refused for the rounding of its parts. */
  private static final double RATIO_SLACK = 1 + 0x1p-48;

  private Checks() {}

  /** Returns the value, unless it is NaN or infinite. */
  public static double finite(double value, String name) {
    if (!Double.isFinite(value)) {
      throw refusal(name + " must be a finite number", value);
    }
    return value;
  }

  /** Checks the quantum numbers and charge of a bound state. */
  public static void orbital(int n, int l, double z, String suffix) {
    if (n < 1 || n > MAX_N) {
      throw refusal("n" + suffix + " must be between 1 and " + MAX_N, n);
    }
    if (l < 0) {
      throw refusal("l" + suffix + " must not be negative", l);
    }
    if (l >= n) {
      throw new IllegalArgumentException("l" + suffix + " must be less than n" + suffix);
    }
    charge(z, suffix);
  }

  /** Checks that |m| ≤ l. */
  public static void projection(int l, int m, String suffix) {
    if (m < -l || m > l) {
      throw refusal("m" + suffix + " must be between -l" + suffix + " and l" + suffix, m);
    }
  }

  /** Checks the energy, angular momentum and charge of a Coulomb wave. */
  public static void wave(double energy, int l, double z, String suffix) {
    if (!(finite(energy, "energy") > 0)) {
      throw refusal("energy must be positive", energy);
    }
    if (l < 0 || l > MAX_WAVE_L) {
      throw refusal("l" + suffix + " of a Coulomb wave must be between 0 and " + MAX_WAVE_L, l);
    }
    charge(z, suffix);
  }

  private static void charge(double z, String suffix) {
    if (!(z >= 1e-6 && z <= 1e6)) {
      throw refusal("z" + suffix + " must be between 1e-6 and 1e6", z);
    }
  }

  /** Checks the multipole of {@code radial}. */
  public static void radial(Orbital from, Orbital to, int multipole) {
    int highest = from.l() + to.l() + 1;
    if (multipole < 0 || multipole > highest) {
      throw refusal("multipole must be between 0 and l1+l2+1 = " + highest, multipole);
    }
  }

  /** Checks the orbitals of {@code dipole}. */
  public static void dipole(Orbital from, Orbital to) {
    if (Math.abs(from.l() - to.l()) != 1) {
      throw refusal("l2 must be l1+1 or l1-1 for a dipole, with l1 = " + from.l(), to.l());
    }
  }

  /** Checks the orbitals of {@code gos}. */
  public static void gos(Orbital from, Orbital to) {
    if (!from.charge().equals(to.charge())) {
      throw new IllegalArgumentException(
          "gos needs one charge z for both states, not " + from.z() + " and " + to.z());
    }
  }

  /** Checks what does not depend on k in {@code continuum}. */
  public static void continuum(Orbital from, CoulombWave to, int multipole) {
    ionization(from, to.energy().doubleValue());
    ratio(to.z() / from.z(), 0.01, 100, "z2/z1 must be between 0.01 and 100");
    int lowest = Math.abs(from.l() - to.l());
    int highest = from.l() + to.l();
    if (multipole < lowest || multipole > highest) {
      throw refusal(
          "multipole must be between |l1-l2| = " + lowest + " and l1+l2 = " + highest, multipole);
    }
  }

  /** Checks what does not depend on k in {@code ionization}. */
  public static void ionization(Orbital from, double energy) {
    if (from.n() > MAX_BOUND_FREE_N) {
      throw refusal(
          "n1 must be at most " + MAX_BOUND_FREE_N + " in a bound-free transition", from.n());
    }
    double scaled = finite(energy, "energy") / (from.z() * from.z());
    ratio(scaled, 1e-6, 1e3, "energy/z1^2 must be between 1e-6 and 1e3");
  }

  /** Checks the size of a momentum transfer. */
  public static void momentum(double k) {
    if (!(k >= 0 && k <= 1e15)) {
      throw refusal(finite(k, "k") < 0 ? "k must not be negative" : "k must be at most 1e15", k);
    }
  }

  /** Checks the size of an exact momentum transfer. */
  public static void momentum(Rational k) {
    if (k.signum() < 0) {
      throw new IllegalArgumentException("k must not be negative");
    }
    momentum(Math.min(k.doubleValue(), Double.MAX_VALUE));
  }

  /** Checks a vector momentum transfer. */
  public static void momentum(double kx, double ky, double kz) {
    double square = kx * kx + ky * ky + kz * kz;
    if (!(square <= 1e30 * RATIO_SLACK)) {
      double k = Math.hypot(Math.hypot(finite(kx, "kx"), finite(ky, "ky")), finite(kz, "kz"));
      throw refusal("the length of k must be at most 1e15", k);
    }
  }

  /** Checks the momentum transfer of {@code continuum} and {@code ionization}. */
  public static void boundFreeMomentum(Orbital from, double k) {
    if (finite(k, "k") < 0) {
      throw refusal("k must not be negative", k);
    }
    ratio(k / from.z(), 0, 100, "k/z1 must be at most 100 in a bound-free transition");
  }

  /** Checks the exact momentum transfer of {@code continuum} and {@code ionization}. */
  public static void boundFreeMomentum(Orbital from, Rational k) {
    boundFreeMomentum(from, k.doubleValue());
    momentum(k);
  }

  /** Checks a number of significant digits. */
  public static void digits(int digits) {
    if (digits < 1 || digits > MAX_DIGITS) {
      throw refusal("digits must be between 1 and " + MAX_DIGITS, digits);
    }
  }

  /** Checks an error bound. */
  public static void errorBound(double bound) {
    if (!(bound >= 0)) {
      throw refusal("errorBound must be zero or positive", bound);
    }
  }

  /** Checks the arrays given to a curve. */
  public static void curveArrays(double[] ks, double[] values, double[] errorBounds) {
    if (values.length != ks.length || errorBounds.length != ks.length) {
      throw new IllegalArgumentException("values and errorBounds must be as long as ks");
    }
    if (values == ks || errorBounds == ks || errorBounds == values) {
      throw new IllegalArgumentException("ks, values and errorBounds must be three arrays");
    }
  }

  private static void ratio(double value, double lowest, double highest, String rule) {
    if (!(value * RATIO_SLACK >= lowest && value <= highest * RATIO_SLACK)) {
      throw refusal(rule, value);
    }
  }

  private static IllegalArgumentException refusal(String rule, Number value) {
    return new IllegalArgumentException(rule + ", not " + value);
  }
}
