package org.formfactor.algebraic.arithmetic;

/**
 * Elementary functions of balls. Each halves its argument until it is small, sums a power series,
 * adds a bound on the series' tail to the radius, and undoes the halving.
 */
public final class Elementary {
  private Elementary() {}

  /** Returns exp x. */
  public static Ball exp(Ball x) {
    int halvings = halvings(x);
    Ball small = x.scalb(-halvings);
    Ball term = small;
    Ball sum = small;
    for (int j = 2; !isNegligible(term, small); j++) {
      term = term.multiply(small).divide(j);
      sum = sum.add(term);
    }
    // The sum is exp − 1, which keeps its relative accuracy while it is doubled up.
    Ball result = withTail(sum, term);
    for (; halvings > 0 && result.magnitude() < -1; halvings--) {
      result = result.multiply(result.add(2));
    }
    result = result.add(1);
    for (; halvings > 0; halvings--) {
      result = result.square();
    }
    return result;
  }

  /** Returns exp(ix). */
  public static ComplexBall cis(Ball x) {
    int halvings = halvings(x);
    Ball small = x.scalb(-halvings);
    Ball ratio = small.square().negate();
    Ball term = small;
    Ball sum = small;
    for (long j = 2; !isNegligible(term, small); j += 2) {
      term = term.multiply(ratio).divide(j * (j + 1));
      sum = sum.add(term);
    }
    Ball sine = withTail(sum, term);
    ComplexBall result = new ComplexBall(sine.square().negate().add(1).sqrt(), sine);
    for (; halvings > 0; halvings--) {
      result = result.square();
    }
    return result;
  }

  /** Returns the angle of the point (x, y), for y > 0. */
  public static Ball atan2(Ball y, Ball x) {
    Ball r = x.square().add(y.square()).sqrt();
    // Both are the tangent of half the angle; take the one that does not cancel.
    Ball tangent = x.narrow().doubleValue() >= 0 ? y.divide(r.add(x)) : r.subtract(x).divide(y);
    return inverseTangent(tangent, -1).scalb(1);
  }

  /** Returns artanh x, for |x| < 1. */
  public static Ball atanh(Ball x) {
    return inverseTangent(x, 1);
  }

  /** Returns Σ sign^j x^(2j+1)/(2j+1), continued: arctan for sign −1 and artanh for +1. */
  private static Ball inverseTangent(Ball x, int sign) {
    int halvings = 0;
    Ball small = x;
    // A halving costs a root here, so stop sooner than for the exponential.
    for (; small.magnitude() > smallMagnitude(x) / 3 - 2; halvings++) {
      small = small.divide(small.square().multiply(-sign).add(1).sqrt().add(1));
    }
    Ball ratio = small.square().multiply(sign);
    Ball power = small;
    Ball sum = small;
    for (int j = 3; !isNegligible(power, small); j += 2) {
      power = power.multiply(ratio);
      sum = sum.add(power.divide(j));
    }
    return withTail(sum, power).scalb(halvings);
  }

  /** Returns the magnitude at which halving and summing cost about the same. */
  private static int smallMagnitude(Ball x) {
    return -(int) Math.sqrt(x.precision().bits() / 2.0);
  }

  private static int halvings(Ball x) {
    return Math.max(0, x.magnitude() - smallMagnitude(x));
  }

  private static boolean isNegligible(Ball term, Ball first) {
    return term.isZero() || term.magnitude() <= first.magnitude() - first.precision().bits();
  }

  /** Each term is under half the one before it, so the tail is below the last term. */
  private static Ball withTail(Ball sum, Ball last) {
    return last.isZero() ? sum : sum.widen(last.magnitude());
  }
}
