package org.formfactor.algebraic.fock;

import org.formfactor.api.internal.Checks;

/**
 * The rank of a harmonic: the paper's n, which is the principal quantum number minus one. The shell
 * of 2s and 2p is {@code Rank.of(1)}, or {@code Rank.ofPrincipal(2)}.
 */
public final class Rank {
  private final int value;

  private Rank(int value) {
    this.value = value;
  }

  /** Returns the rank that the paper calls n, from 0 to 999. */
  public static Rank of(int rank) {
    if (rank < 0 || rank >= Checks.MAX_N) {
      throw Conditions.violated("a rank must be between 0 and " + (Checks.MAX_N - 1), rank);
    }
    return new Rank(rank);
  }

  /** Returns the rank of the shell with a principal quantum number from 1 to 1000. */
  public static Rank ofPrincipal(int principalNumber) {
    if (principalNumber < 1 || principalNumber > Checks.MAX_N) {
      throw Conditions.violated(
          "a principal number must be between 1 and " + Checks.MAX_N, principalNumber);
    }
    return new Rank(principalNumber - 1);
  }

  /** Returns the paper's n. */
  public int value() {
    return value;
  }

  /** Returns the principal quantum number, one more than the rank. */
  public int principalNumber() {
    return value + 1;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rank that && value == that.value;
  }

  @Override
  public int hashCode() {
    return value;
  }

  @Override
  public String toString() {
    return "rank " + value + " (principal number " + principalNumber() + ")";
  }
}
