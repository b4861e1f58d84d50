package org.formfactor.exact.number;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * A complex number that can be enclosed ever more tightly, for use by one thread.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(Real re, Real im) {
  /** Returns parts that share each evaluation of the enclosure. */
  public static Complex of(int expectedLoss, IntFunction<ComplexBall> enclosure) {
    Map<Integer, ComplexBall> known = new HashMap<>();
    IntFunction<ComplexBall> once = bits -> known.computeIfAbsent(bits, enclosure::apply);
    return new Complex(
        new Real(expectedLoss, bits -> once.apply(bits).re()),
        new Real(expectedLoss, bits -> once.apply(bits).im()));
  }
}
