package org.formfactor.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalTest {
  @Property(seed = "1")
  void aDoubleIsItsBinaryValue(@ForAll long bits) {
    double x = Double.longBitsToDouble(bits);
    Assume.that(Double.isFinite(x));
    Rational decimal = Rational.of(new BigDecimal(x));
    assertThat(Rational.of(x)).isEqualTo(decimal).hasSameHashCodeAs(decimal);
    assertThat(decimal.isDouble()).isTrue();
  }

  @Property(seed = "2", tries = 2000)
  void roundsAsTheJdkParserDoes(
      @ForAll long digits, @ForAll @IntRange(min = -345, max = 310) int e) {
    String text = digits + "e" + e;
    assertThat(Rational.parse(text).doubleValue()).isEqualTo(Double.parseDouble(text));
  }

  @Test
  void tiesGoToEven() {
    assertThat(Rational.of((1L << 53) + 1, 1).doubleValue()).isEqualTo(0x1p53);
    assertThat(Rational.of((1L << 53) + 3, 1).doubleValue()).isEqualTo(0x1p53 + 4);
  }

  @ParameterizedTest
  @CsvSource({"0.1,1/10", "1/5,1/5", "6/-4,-3/2", "2.5e2,250", "0.5/0.25,2", "0e9999,0"})
  void parsesExactly(String text, String fraction) {
    assertThat(Rational.parse(text)).hasToString(fraction);
  }

  @ParameterizedTest
  @CsvSource({
    "NaN,not a decimal",
    "1/0,denominator",
    "1e999999999,exponent",
    "1/2/3,not a decimal"
  })
  void namesWhatIsWrong(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Rational.parse(text))
        .withMessageContaining(cause);
  }
}
