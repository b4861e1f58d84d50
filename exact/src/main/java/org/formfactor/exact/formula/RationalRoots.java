package org.formfactor.exact.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.formfactor.exact.number.Fraction;

/**
 * Candidates for the short, simple, rational roots of a polynomial: the roots modulo a prime,
 * lifted by Newton's method to a power of it and read as fractions by Euclid's algorithm. A root
 * that is missed only leaves a factor unsplit.
 */
final class RationalRoots {
  private static final int PRIME = 10_007;
  private static final int DOUBLINGS = 5;
  private static final BigInteger MODULUS = BigInteger.valueOf(PRIME).pow(1 << DOUBLINGS);

  private RationalRoots() {}

  static List<Fraction> candidates(Polynomial polynomial) {
    List<BigInteger> residues =
        IntStream.rangeClosed(0, polynomial.degree())
            .mapToObj(i -> polynomial.coefficient(i).mod(MODULUS))
            .toList();
    BigInteger prime = BigInteger.valueOf(PRIME);
    int[] small = residues.stream().mapToInt(c -> c.mod(prime).intValue()).toArray();
    List<Fraction> candidates = new ArrayList<>();
    for (int x = 0; x < PRIME; x++) {
      int value = 0;
      int slope = 0;
      for (int i = small.length - 1; i >= 0; i--) {
        slope = (slope * x + value) % PRIME;
        value = (value * x + small[i]) % PRIME;
      }
      if (value == 0 && slope != 0) {
        candidates.add(fraction(lifted(residues, BigInteger.valueOf(x))));
      }
    }
    return candidates;
  }

  private static BigInteger lifted(List<BigInteger> coefficients, BigInteger root) {
    BigInteger x = root;
    for (int step = 0; step < DOUBLINGS; step++) {
      BigInteger value = BigInteger.ZERO;
      BigInteger slope = BigInteger.ZERO;
      for (int i = coefficients.size() - 1; i >= 0; i--) {
        slope = slope.multiply(x).add(value).mod(MODULUS);
        value = value.multiply(x).add(coefficients.get(i)).mod(MODULUS);
      }
      x = x.subtract(value.multiply(slope.modInverse(MODULUS))).mod(MODULUS);
    }
    return x;
  }

  /** Returns the fraction with this residue whose two parts are at most half as long as it. */
  private static Fraction fraction(BigInteger residue) {
    BigInteger[] older = {MODULUS, BigInteger.ZERO};
    BigInteger[] newer = {residue, BigInteger.ONE};
    while (2 * newer[0].bitLength() >= MODULUS.bitLength()) {
      BigInteger[] division = older[0].divideAndRemainder(newer[0]);
      BigInteger[] next = {division[1], older[1].subtract(division[0].multiply(newer[1]))};
      older = newer;
      newer = next;
    }
    return Fraction.of(newer[0], newer[1]);
  }
}
