package org.formfactor.conformance.jqwik;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import org.formfactor.api.Orbital;
import org.formfactor.api.State;
import org.formfactor.api.internal.Checks;

/**
 * Valid inputs for properties of your own. They are exact in binary, and shrink toward 1s of
 * hydrogen and k = 0. Each {@code maxN} must lie between 1 and 1000.
 */
@SuppressWarnings("exports") // jqwik is optional, so the module cannot pass it on to its users.
public final class FormFactorArbitraries {
  private FormFactorArbitraries() {}

  /** Returns orbitals of hydrogen, z = 1. */
  public static Arbitrary<Orbital> hydrogenOrbitals(int maxN) {
    if (maxN < 1 || maxN > Checks.MAX_N) {
      throw new IllegalArgumentException(
          "maxN must be between 1 and " + Checks.MAX_N + ", not " + maxN);
    }
    return between(1, maxN).flatMap(n -> between(0, n - 1).map(l -> Orbital.hydrogen(n, l)));
  }

  /** Returns orbitals of hydrogen, of ions up to z = 92, and Sturmians of exponent 1/8 to 4. */
  public static Arbitrary<Orbital> orbitals(int maxN) {
    Arbitrary<Orbital> hydrogen = hydrogenOrbitals(maxN);
    return Arbitraries.oneOf(
        hydrogen,
        Combinators.combine(hydrogen, between(1, 92)).as((o, z) -> Orbital.of(o.n(), o.l(), z)),
        Combinators.combine(hydrogen, between(1, 32))
            .as((o, eighths) -> Orbital.sturmian(o.n(), o.l(), eighths / 8.0)));
  }

  /** Returns the states of the given orbitals, with any m. */
  public static Arbitrary<State> states(Arbitrary<Orbital> orbitals) {
    return orbitals.flatMap(orbital -> between(-orbital.l(), orbital.l()).map(orbital::withM));
  }

  /** Returns momentum transfers: 0, and from 1e-6 to 2000, most of them between 0.004 and 16. */
  public static Arbitrary<Double> momenta() {
    return Arbitraries.frequencyOf(
        Tuple.of(1, Arbitraries.just(0.0)),
        Tuple.of(15, binary(-8, 3)),
        Tuple.of(4, binary(-20, 10)));
  }

  /** Returns vectors {kx, ky, kz} in every octant, and on the axes. */
  public static Arbitrary<double[]> momentumVectors() {
    Arbitrary<Integer> eighths = between(-8, 8);
    return Combinators.combine(momenta(), eighths, eighths, eighths)
        .as((k, x, y, z) -> new double[] {k * x / 8, k * y / 8, k * z / 8});
  }

  private static Arbitrary<Double> binary(int lowest, int highest) {
    return Combinators.combine(between(16, 31), between(lowest, highest))
        .as((sixteenths, exponent) -> Math.scalb(sixteenths / 16.0, exponent));
  }

  private static Arbitrary<Integer> between(int lowest, int highest) {
    return Arbitraries.integers().between(lowest, highest);
  }
}
