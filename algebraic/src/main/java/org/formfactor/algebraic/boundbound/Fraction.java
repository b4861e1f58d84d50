package org.formfactor.algebraic.boundbound;

import java.math.BigInteger;
import org.formfactor.algebraic.arithmetic.IntegerBall;

/** A ratio of two integers that are not negative, and not necessarily in lowest terms. */
record Fraction(BigInteger above, BigInteger below) {
  Fraction reduced() {
    BigInteger common = above.gcd(below);
    return new Fraction(above.divide(common), below.divide(common));
  }

  Fraction inverse() {
    return new Fraction(below, above);
  }

  /** Returns above + below. */
  BigInteger total() {
    return above.add(below);
  }

  IntegerBall toBall(int bits) {
    return IntegerBall.ratio(above, below, bits);
  }
}
