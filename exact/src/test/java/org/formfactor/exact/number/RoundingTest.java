package org.formfactor.exact.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.formfactor.api.DeclinedException;
import org.formfactor.api.Rational;
import org.junit.jupiter.api.Test;

class RoundingTest {
  /** Odd integers of 54 bits are ties, and so are many shorter ones among the subnormals. */
  @Property(seed = "4", tries = 2000)
  void doublesAreNearestWithTiesToEven(@ForAll long seed) {
    Random random = new Random(seed);
    long integer = random.nextLong() >> (random.nextBoolean() ? 9 : random.nextInt(63));
    int power = random.nextBoolean() ? 1070 + random.nextInt(20) : random.nextInt(1140);
    int nudge = random.nextInt(3) - 1;
    BigInteger above = BigInteger.valueOf(integer).shiftLeft(700).add(BigInteger.valueOf(nudge));
    BigInteger below = BigInteger.ONE.shiftLeft(power + 700);
    Real real =
        new Real(
            0, bits -> Ball.of(Integers.times(above, 3), bits).over(Ball.of(below, bits).times(3)));
    assertThat(Double.toHexString(real.round(Rounding.DOUBLE).value()))
        .isEqualTo(Double.toHexString(Rational.of(above, below).doubleValue() + 0.0));
  }

  @Property(seed = "5", tries = 1000)
  void digitsAreNearestWithTiesToEven(
      @ForAll int integer,
      @ForAll @IntRange(min = -900, max = 900) int scale,
      @ForAll @IntRange(min = 1, max = 12) int digits) {
    BigDecimal value = BigDecimal.valueOf(integer, scale);
    Real real = new Real(0, bits -> Ball.of(Fraction.of(Rational.of(value)), bits));
    BigDecimal rounded = real.round(Rounding.digits(digits));
    assertThat(rounded)
        .isEqualByComparingTo(value.round(new MathContext(digits, RoundingMode.HALF_EVEN)));
    assertThat(rounded.precision()).isEqualTo(integer == 0 ? 1 : digits);
  }

  @Test
  void aNumberThatNeverSettlesIsDeclined() {
    Real nearZero = new Real(0, bits -> Ball.of(0, bits).widened(-bits));
    assertThatExceptionOfType(DeclinedException.class)
        .isThrownBy(() -> nearZero.round(Rounding.DOUBLE));
  }
}
