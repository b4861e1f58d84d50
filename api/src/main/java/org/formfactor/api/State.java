package org.formfactor.api;

import org.formfactor.api.internal.Checks;

/**
 * The wave function R(n,l) Y(l,m).
 *
 * @param orbital the radial function
 * @param m the magnetic quantum number, from −l to l
 */
public record State(Orbital orbital, int m) {
  /** Checks that |m| ≤ l. */
  public State {
    Checks.projection(orbital.l(), m, "");
  }

  /** Returns a state of hydrogen, z = 1. */
  public static State hydrogen(int n, int l, int m) {
    return new State(Orbital.hydrogen(n, l), m);
  }

  /** Returns the principal quantum number. */
  public int n() {
    return orbital.n();
  }

  /** Returns the angular momentum. */
  public int l() {
    return orbital.l();
  }

  /** Returns the double nearest to the charge. */
  public double z() {
    return orbital.z();
  }
}
