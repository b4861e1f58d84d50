package org.formfactor.conformance.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigDecimal;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.formfactor.api.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintedNumberTest {
  @ParameterizedTest
  @CsvSource({
    "3.000e+00, 3, 5e-4",
    "1.0D-03, 1e-3, 5e-5",
    "1.0q-03, 1e-3, 5e-5",
    "1.0-103, 1e-103, 5e-105",
    "-0.25+101, -2.5e100, 5e98",
    "1.*^-3, 1e-3, 5e-4",
    "0.25`16.3*^−3, 2.5e-4, 5e-6",
    "−.5, -0.5, 0.05",
    "' +12 ', 12, 0.5",
    "0, 0, 0",
    "0.0, 0, 0",
    "0.000E+00, 0, 0",
    "0.000, 0, 5e-4",
    "1e-99999999999, 0, 0",
    "1e999, Infinity, 0",
    "-Inf, -Infinity, 0",
    "+INFINITY, Infinity, 0",
    "-1.#INF00, -Infinity, 0"
  })
  void readsValueAndLastDigit(String text, double value, double halfUnit) {
    PrintedNumber number = PrintedNumber.parse(text);
    assertThat(number.value()).isEqualTo(value);
    assertThat(number.halfUnit()).isEqualTo(halfUnit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "-nan", "nan(ind)", "*****", "-1.#IND", "Indeterminate"})
  void readsNan(String text) {
    assertThat(PrintedNumber.parse(text).value()).isNaN();
    assertThatThrownBy(PrintedNumber.parse(text)::exact).hasMessageContaining("not a finite");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "1f",
        "1d",
        "0x1p3",
        "1e",
        "1e+",
        "e5",
        "1,5",
        "1 2",
        "1.5-2",
        "12-103",
        "1.2.3",
        "--1",
        "1_000",
        "٣",
        "1/5",
        "information",
        "1.5#"
      })
  void refusesWhatIsNoNumber(String text) {
    assertThatThrownBy(() -> PrintedNumber.parse(text))
        .isInstanceOf(NumberFormatException.class)
        .hasMessage("'" + text + "' is not a number");
  }

  @Test
  void limitsTheLength() {
    assertThat(PrintedNumber.parse("0." + "3".repeat(998)).value()).isEqualTo(1 / 3.0);
    assertThatThrownBy(() -> PrintedNumber.parse("1".repeat(1001))).hasMessageContaining("1000");
  }

  @Property(seed = "1", tries = 500)
  void agreesWithBigDecimal(
      @ForAll long digits, @ForAll @IntRange(min = -30, max = 340) int scale) {
    BigDecimal decimal = BigDecimal.valueOf(digits, scale);
    for (String text : new String[] {decimal.toString(), decimal.toPlainString()}) {
      PrintedNumber number = PrintedNumber.parse(text.replace('E', 'D'));
      assertThat(number.exact()).isEqualTo(Rational.of(decimal));
      assertThat(number.value()).isEqualTo(Rational.of(decimal).doubleValue());
    }
  }

  @Property(seed = "2", tries = 300)
  void halfUnitCoversTheRounding(@ForAll long bits, @ForAll @IntRange(max = 12) int decimals) {
    double value = Math.scalb((double) bits, (int) (bits % 400));
    PrintedNumber number =
        PrintedNumber.parse(String.format(Locale.ROOT, "%." + decimals + "e", value));
    assertThat(Math.abs(number.value() - value)).isLessThanOrEqualTo(1.01 * number.halfUnit());
  }

  @Property(seed = "3", tries = 1000)
  void failsInOneWayOnly(
      @ForAll @StringLength(max = 7) @Chars({'1', '0', '.', '-', '+', 'e', '*', '^', '`', '#'})
          String text) {
    Throwable thrown = catchThrowable(() -> PrintedNumber.parse(text));
    assertThat(thrown == null || thrown instanceof NumberFormatException).isTrue();
  }
}
