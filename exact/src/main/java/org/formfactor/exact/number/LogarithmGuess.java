package org.formfactor.exact.number;

import java.math.BigInteger;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;

/**
 * An approximate complex logarithm, which {@link Elementary#log} corrects and bounds. A double is
 * enough for short numbers. Long ones take Apfloat's arithmetic-geometric mean.
 */
final class LogarithmGuess {
  private static final int LONG_PRECISION = 8192;
  private static final int DOUBLE_BITS = 56;
  private static final int INPUT_BITS = 128;

  private LogarithmGuess() {}

  static ComplexBall of(ComplexBall z) {
    int precision = z.re().precision();
    if (precision >= LONG_PRECISION) {
      return ByApfloat.of(z);
    }
    double x = Math.scalb(z.re().fixedPoint(INPUT_BITS).doubleValue(), -INPUT_BITS);
    double y = Math.scalb(z.im().fixedPoint(INPUT_BITS).doubleValue(), -INPUT_BITS);
    return new ComplexBall(
        ball(StrictMath.log(StrictMath.hypot(x, y)), precision),
        ball(StrictMath.atan2(y, x), precision));
  }

  private static Ball ball(double value, int precision) {
    return Ball.of((long) Math.scalb(value, DOUBLE_BITS), precision).scalb(-DOUBLE_BITS);
  }

  /** A class of its own, so that Apfloat is not started until it is needed. */
  private static final class ByApfloat {
    private static final int RADIX = 2;

    private ByApfloat() {}

    /** Works in a private context: in memory, on this thread, whatever the host has set. */
    static ComplexBall of(ComplexBall z) {
      ApfloatContext hosts = ApfloatContext.getThreadContext();
      ApfloatContext own = (ApfloatContext) ApfloatContext.getGlobalContext().clone();
      own.setNumberOfProcessors(1);
      own.setMemoryThreshold(Integer.MAX_VALUE);
      own.setMaxMemoryBlockSize(Integer.MAX_VALUE);
      ApfloatContext.setThreadContext(own);
      try {
        int precision = z.re().precision();
        int bits = precision / 8;
        Apfloat modulus = ApfloatMath.log(apfloat(z.norm(), bits));
        Apfloat angle = ApfloatMath.atan2(apfloat(z.im(), bits), apfloat(z.re(), bits));
        return new ComplexBall(
            ball(modulus, bits, precision).scalb(-1), ball(angle, bits, precision));
      } finally {
        if (hosts == null) {
          ApfloatContext.removeThreadContext();
        } else {
          ApfloatContext.setThreadContext(hosts);
        }
      }
    }

    private static Apfloat apfloat(Ball x, int bits) {
      return ApfloatMath.scale(new Apfloat(x.fixedPoint(bits), bits, RADIX), -bits);
    }

    private static Ball ball(Apfloat x, int bits, int precision) {
      BigInteger scaled = ApfloatMath.scale(x, bits).truncate().toBigInteger();
      return Ball.of(scaled, precision).scalb(-bits);
    }
  }
}
