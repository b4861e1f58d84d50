package org.formfactor.exact.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.formfactor.api.Estimate;

/**
 * A format for results.
 *
 * @param <T> the rounded number
 */
public sealed interface Rounding<T> {
  /** Rounds to the nearest double, ties to even. */
  Rounding<Estimate> DOUBLE = new ToDouble();

  /** Rounds to significant decimal digits. */
  static Rounding<BigDecimal> digits(int digits) {
    return new ToDigits(digits);
  }

  /** Returns the accuracy in bits at which {@link #round} nearly always succeeds. */
  int bits();

  /** Returns the rounded number, unless the ball is too wide to tell. */
  Optional<T> round(Ball ball);

  /** The bound is half a unit in the last place, and 0 only for an exact zero. */
  record ToDouble() implements Rounding<Estimate> {
    @Override
    public int bits() {
      return 64;
    }

    @Override
    public Optional<Estimate> round(Ball ball) {
      if (ball.signum() == 0) {
        return ball.isZero() ? Optional.of(new Estimate(0, 0)) : Optional.empty();
      }
      BigInteger modulus = ball.middle().abs();
      BigInteger slack = BigInteger.valueOf(ball.slack());
      double value = nearest(modulus.subtract(slack), ball.unit());
      if (value != nearest(modulus.add(slack), ball.unit())) {
        return Optional.empty();
      }
      double bound = Math.max(Math.ulp(value) / 2, Double.MIN_VALUE);
      return Optional.of(new Estimate(value == 0 ? 0 : ball.signum() * value, bound));
    }

    private static double nearest(BigInteger positive, long unit) {
      long top = unit + positive.bitLength();
      if (top < -1074) {
        return 0;
      }
      int last = (int) Math.max(top - 53, -1074);
      int dropped = (int) (last - unit);
      long significand = positive.shiftRight(dropped).longValueExact();
      if (dropped > 0 && positive.testBit(dropped - 1)) {
        boolean tie = positive.getLowestSetBit() == dropped - 1;
        significand += tie ? significand & 1 : 1;
      }
      return Math.scalb((double) significand, last);
    }
  }

  /**
   * Rounds to nearest. No ball isolates a decimal tie, so a number within 10⁻¹⁰ of a unit of one
   * counts as one, and goes to the even neighbour.
   *
   * @param digits how many significant digits
   */
  record ToDigits(int digits) implements Rounding<BigDecimal> {
    private static final int TIE_DIGITS = 10;
    private static final double BITS_PER_DIGIT = 3.321928094887363;

    @Override
    public int bits() {
      return (int) ((digits + TIE_DIGITS + 3) * BITS_PER_DIGIT);
    }

    @Override
    public Optional<BigDecimal> round(Ball ball) {
      if (ball.isZero()) {
        return Optional.of(BigDecimal.ZERO);
      }
      if (ball.accuracy() < bits()) {
        return Optional.empty();
      }
      int scale = Math.toIntExact((long) ((bits() + 8 - ball.magnitude()) / BITS_PER_DIGIT));
      Ball power = Ball.of(10, bits() + 64).pow(Math.abs(scale));
      Ball scaled =
          scale >= 0 ? power.times(ball) : Ball.of(1, bits() + 64).times(ball).over(power);
      return Optional.of(
          new BigDecimal(scaled.fixedPoint(0), scale)
              .round(new MathContext(digits + TIE_DIGITS, RoundingMode.HALF_EVEN))
              .round(new MathContext(digits, RoundingMode.HALF_EVEN)));
    }
  }
}
