package org.formfactor.algebraic.boundfree;

import java.util.function.Function;
import org.formfactor.algebraic.arithmetic.Ball;
import org.formfactor.algebraic.arithmetic.Precision;
import org.formfactor.api.DeclinedException;
import org.formfactor.api.Estimate;

/** Repeats a sum that may cancel with more and more bits, until its ball is small enough. */
final class Escalation {
  /** A radius this far under a ball's magnitude is about 2^-46 of its midpoint, or 1.4e-14. */
  private static final int ACCURATE_BITS = 47;

  /** A radius below this power of two is invisible in a double. It ends the search at a zero. */
  private static final int INVISIBLE = -1076;

  private static final int GUARD_BITS = 16;
  private static final int MAX_BITS = 1 << 15;

  private Escalation() {}

  /**
   * Returns factor · sum, where the factor is a narrow ball that has not cancelled. If a narrow sum
   * fails, {@code likelyBits} is tried next; it affects only the speed.
   */
  static Estimate product(Ball factor, int likelyBits, Function<Precision, Ball> sum) {
    int bits = Precision.NARROW.bits();
    while (bits <= MAX_BITS) {
      Ball result = factor.multiply(sum.apply(new Precision(bits)).narrow());
      int known = result.magnitude() - result.radiusMagnitude();
      int visible = result.radiusMagnitude() - INVISIBLE;
      if (known >= ACCURATE_BITS || visible <= 0) {
        return result.narrow().estimate();
      }
      // Once the leading bits are known, so is the loss. Until then, double.
      int missing = known > 2 ? ACCURATE_BITS - known : Math.max(bits, likelyBits - bits);
      bits += Math.min(missing, visible) + GUARD_BITS;
    }
    throw new DeclinedException("the sum cancels by more than " + MAX_BITS + " bits");
  }
}
