package org.formfactor.exact.number;

/** The exponential and the logarithm of balls, by Taylor series with their remainders. */
public final class Elementary {
  private Elementary() {}

  /** Returns exp x. */
  public static Ball exp(Ball x) {
    return exp(ComplexBall.of(x)).re();
  }

  /** Returns exp z, as a repeated square of the series at a small argument. */
  public static ComplexBall exp(ComplexBall z) {
    int precision = z.re().precision();
    int halvings = (int) Math.max(z.magnitude() + (int) Math.sqrt(precision), 0);
    int working = precision + 2 * halvings + 16;
    ComplexBall small = z.map(part -> part.withPrecision(working).scalb(-halvings));
    ComplexBall sum = ComplexBall.of(1, working);
    ComplexBall term = small;
    for (int i = 2; term.magnitude() > -working; i++) {
      sum = sum.plus(term);
      term = term.times(small).over(Ball.of(i, working));
    }
    sum = withTail(sum, term);
    for (int i = 0; i < halvings; i++) {
      sum = sum.times(sum);
    }
    return sum.map(part -> part.withPrecision(precision));
  }

  /**
   * Returns the logarithm of a number of moderate size, off the negative axis. For any guess y, log
   * z = y + log(1 − δ) with δ = 1 − z·exp(−y), so the guess decides only how long the series is.
   */
  public static ComplexBall log(ComplexBall z) {
    int precision = z.re().precision();
    ComplexBall sum = LogarithmGuess.of(z);
    ComplexBall delta = ComplexBall.of(1, precision).minus(z.times(exp(sum.times(-1))));
    if (delta.magnitude() > -1) {
      throw new ArithmeticException("the guess at a logarithm is too far off");
    }
    ComplexBall power = delta;
    for (int i = 1; power.magnitude() > -precision; i++) {
      sum = sum.minus(power.over(Ball.of(i, precision)));
      power = power.times(delta);
    }
    return withTail(sum, power);
  }

  /** Returns π = 2 Im log i. */
  public static Ball pi(int precision) {
    return log(ComplexBall.of(1, precision).timesI(1)).im().scalb(1);
  }

  /**
   * Adds a tail whose terms at least halve, and which is real if the sum and its first term are.
   */
  private static ComplexBall withTail(ComplexBall sum, ComplexBall first) {
    if (first.isZero()) {
      return sum;
    }
    long tail = first.magnitude() + 1;
    boolean real = sum.im().isZero() && first.im().isZero();
    return new ComplexBall(sum.re().widened(tail), real ? sum.im() : sum.im().widened(tail));
  }
}
