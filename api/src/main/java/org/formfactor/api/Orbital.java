package org.formfactor.api;

import java.math.BigInteger;
import org.formfactor.api.internal.Checks;

/**
 * The radial function R(n,l) of exponent z/n: a bound state of a hydrogen-like ion, or a Sturmian.
 * Every factory throws {@link IllegalArgumentException} for an impossible state or one past a
 * limit.
 *
 * @param n the principal quantum number, from 1 to 1000
 * @param l the angular momentum, below n
 * @param charge the charge z, exactly, from 1e-6 to 1e6
 */
public record Orbital(int n, int l, Rational charge) {
  /** Checks the arguments. */
  public Orbital {
    Checks.orbital(n, l, charge.doubleValue(), "");
  }

  /** Returns an orbital of hydrogen, z = 1. */
  public static Orbital hydrogen(int n, int l) {
    return new Orbital(n, l, Rational.ONE);
  }

  /** Returns an orbital of the hydrogen-like ion of charge z. */
  public static Orbital of(int n, int l, double z) {
    return new Orbital(n, l, Rational.of(Checks.finite(z, "z")));
  }

  /** Returns the Sturmian that decays as exp(−exponent·r). Its charge exponent·n is not rounded. */
  public static Orbital sturmian(int n, int l, double exponent) {
    return sturmian(n, l, Rational.of(Checks.finite(exponent, "exponent")));
  }

  /** Returns the Sturmian that decays as exp(−exponent·r). */
  public static Orbital sturmian(int n, int l, Rational exponent) {
    BigInteger scaled = exponent.numerator().multiply(BigInteger.valueOf(n));
    return new Orbital(n, l, Rational.of(scaled, exponent.denominator()));
  }

  /** Returns the double nearest to the charge. */
  public double z() {
    return charge.doubleValue();
  }

  /** Returns this orbital's state of magnetic quantum number m. */
  public State withM(int m) {
    return new State(this, m);
  }
}
