package org.formfactor.exact.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.formfactor.api.Rational;
import org.junit.jupiter.api.Test;

class BallTest {
  private static Fraction end(Ball ball, int side) {
    return point(ball, side * ball.slack());
  }

  /** The slack is the radius rounded up, so one less lies within the ball. */
  private static Fraction innerEnd(Ball ball, int side) {
    return point(ball, side * Math.max(ball.slack() - 1, 0));
  }

  private static Fraction point(Ball ball, long offset) {
    Fraction end = Fraction.of(ball.middle().add(BigInteger.valueOf(offset)));
    Fraction unit = Fraction.of(2).pow((int) Math.abs(ball.unit()));
    return ball.unit() < 0 ? end.over(unit) : end.times(unit);
  }

  private static void assertContains(Ball ball, Fraction value) {
    assertThat(value.minus(end(ball, -1)).signum()).isNotNegative();
    assertThat(value.minus(end(ball, 1)).signum()).isNotPositive();
  }

  /** Operands run from exact to all error, and from far smaller than each other to equal. */
  private static Ball draw(Random random, int precision) {
    BigInteger integer = new BigInteger(random.nextInt(200), random);
    Ball ball = Ball.of(random.nextBoolean() ? integer : integer.negate(), precision);
    return (random.nextBoolean()
            ? ball
            : ball.widened(random.nextInt(220) - 20).times(random.nextInt(99)))
        .scalb(random.nextInt(3) * (random.nextInt(600) - 300L));
  }

  @Property(seed = "1", tries = 3000)
  void aResultContainsThoseOfTheEnds(
      @ForAll long seed, @ForAll @IntRange(min = 8, max = 260) int precision) {
    Random random = new Random(seed);
    Ball a = draw(random, precision);
    Ball b = random.nextInt(8) == 0 ? a : draw(random, precision);
    for (int corner = 0; corner < 4; corner++) {
      Fraction x = innerEnd(a, corner < 2 ? -1 : 1);
      Fraction y = innerEnd(b, corner % 2 == 0 ? -1 : 1);
      assertContains(a.plus(b), x.plus(y));
      assertContains(a.minus(b), x.minus(y));
      assertContains(a.times(b), x.times(y));
      assertContains(a.over(-3), x.over(-3));
      if (!b.isZero() && b.accuracy() >= 3) {
        assertContains(a.over(b), x.over(y));
      }
      if (a.signum() > 0 && a.accuracy() >= 3) {
        Ball root = a.sqrt();
        assertThat(x.minus(end(root, -1).pow(2)).signum()).isNotNegative();
        assertThat(x.minus(end(root, 1).pow(2)).signum()).isNotPositive();
      }
    }
  }

  @Property(seed = "2")
  void integerRootsAgreeWithTheLibrary(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int bits) {
    BigInteger square = new BigInteger(bits, new Random(seed)).add(BigInteger.ONE).pow(2);
    for (int offset = -1; offset <= 1; offset++) {
      BigInteger n = square.add(BigInteger.valueOf(offset));
      assertThat(Integers.sqrt(n)).isEqualTo(n.sqrt());
    }
  }

  @Property(seed = "3", tries = 60)
  void theExponentialAndTheLogarithmContainApfloats(
      @ForAll @IntRange(min = -900, max = 900) int re,
      @ForAll @IntRange(min = 1, max = 900) int im,
      @ForAll @IntRange(min = 40, max = 200) int precision) {
    ComplexBall z =
        new ComplexBall(Ball.of(re, precision), Ball.of(im, precision)).over(Ball.of(7, precision));
    Apcomplex same =
        new Apcomplex(new Apfloat(re, 120), new Apfloat(im, 120)).divide(new Apfloat(7));
    assertTight(Elementary.exp(z), ApcomplexMath.exp(same), precision);
    assertTight(Elementary.log(z), ApcomplexMath.log(same), precision);
  }

  private static void assertTight(ComplexBall ball, Apcomplex value, int precision) {
    assertContains(ball.re(), Fraction.of(Rational.parse(value.real().toString())));
    assertContains(ball.im(), Fraction.of(Rational.parse(value.imag().toString())));
    assertThat(ball.norm().accuracy()).isGreaterThan(precision - 20);
  }

  @Test
  void piHasAllItsBitsOnBothSidesOfTheSwitchToApfloat() {
    for (int precision : new int[] {8000, 8400}) {
      Ball pi = Elementary.pi(precision);
      BigInteger digits = ApfloatMath.scale(ApfloatMath.pi(2700), 2690).truncate().toBigInteger();
      assertContains(pi, Fraction.of(digits, BigInteger.TEN.pow(2690)));
      assertThat(pi.accuracy()).isGreaterThan(precision - 20);
    }
  }
}
