package org.formfactor.conformance.protocol;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.formfactor.api.Rational;

/**
 * A number as some program printed it: {@code 3.000e+00}, Fortran's {@code 1.0D-03} and {@code
 * 1.0-103}, Mathematica's {@code 1.*^-3}, or a spelling of NaN or infinity.
 */
public final class PrintedNumber {
  /** The most characters in a number. */
  public static final int MAX_LENGTH = 1000;

  /** Asterisks are what Fortran prints for a number too wide for its field. */
  private static final Pattern NAN =
      Pattern.compile("(?i)[qs]?nan[qs]?(\\(\\w*\\))?|1\\.#(ind|[qs]nan)0*|indeterminate|\\*+");

  private static final Pattern INFINITY =
      Pattern.compile("(?i)inf|(complex)?infinity|∞|1\\.#inf0*");

  /** Exponents are cut off here, far outside the range of a double. */
  private static final int EXPONENT_CAP = 1_000_000;

  /** Integers of 15 digits and powers of ten up to 1e22 are doubles, so one operation rounds. */
  private static final int EXACT_DIGITS = 15;

  private static final int EXACT_POWER = 22;
  private static final int POWER_RANGE = 330;
  private static final double[] POWERS = new double[2 * POWER_RANGE + 1];

  static {
    for (int i = 0; i < POWERS.length; i++) {
      POWERS[i] = Double.parseDouble("1e" + (i - POWER_RANGE));
    }
  }

  private final double value;
  private final double halfUnit;

  /** The signed digits and point before the exponent; empty for NaN and infinity. */
  private final String mantissa;

  private final int exponent;

  private PrintedNumber(double value, double halfUnit, String mantissa, int exponent) {
    this.value = value;
    this.halfUnit = halfUnit;
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  /**
   * Reads one number, whatever the locale. Blanks around it do not matter.
   *
   * @throws NumberFormatException if the text is no number, or is longer than 1000 characters
   */
  public static PrintedNumber parse(String printed) {
    if (printed.length() > MAX_LENGTH) {
      throw new NumberFormatException(
          "a number may have at most " + MAX_LENGTH + " characters, not " + printed.length());
    }
    String text = printed.strip().replace('−', '-');
    int start = skipSign(text, 0);
    int point = skipDigits(text, start);
    boolean hasPoint = text.startsWith(".", point);
    int end = hasPoint ? skipDigits(text, point + 1) : point;
    int decimals = hasPoint ? end - point - 1 : 0;
    if (point - start + decimals == 0 || text.startsWith("#", end)) {
      return nonFinite(text, start);
    }
    int marker = skipPrecisionMark(text, end);
    boolean fixed = marker == text.length();
    int exponent = fixed ? 0 : exponent(text, marker, hasPoint);
    String mantissa = text.substring(0, end);

    long digits = 0;
    int significant = 0;
    for (int i = start; i < end && significant <= EXACT_DIGITS; i++) {
      if (i != point) {
        digits = 10 * digits + (text.charAt(i) - '0');
        significant += digits == 0 ? 0 : 1;
      }
    }
    int unit = exponent - decimals;
    double value;
    if (significant <= EXACT_DIGITS && Math.abs(unit) <= EXACT_POWER) {
      double size = unit < 0 ? digits / power(-unit) : digits * power(unit);
      value = text.charAt(0) == '-' ? -size : size;
    } else {
      value = Double.parseDouble(mantissa + "e" + exponent);
    }
    // "0", "0.0" and "0.0e0" claim an exact zero; "0.000" is a small number in a fixed format.
    boolean exactZero = digits == 0 && !(fixed && decimals >= 2);
    double halfUnit = exactZero || Double.isInfinite(value) ? 0 : power(unit) / 2;
    return new PrintedNumber(value, halfUnit, mantissa, exponent);
  }

  private static PrintedNumber nonFinite(String text, int start) {
    String word = text.substring(start);
    if (NAN.matcher(word).matches()) {
      return new PrintedNumber(Double.NaN, 0, "", 0);
    }
    if (INFINITY.matcher(word).matches()) {
      double value = text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      return new PrintedNumber(value, 0, "", 0);
    }
    throw notANumber(text);
  }

  /** Mathematica may follow the digits with their precision, as in 0.25`16.3. */
  private static int skipPrecisionMark(String text, int from) {
    if (!text.startsWith("`", from)) {
      return from;
    }
    int end = skipDigits(text, from + (text.startsWith("``", from) ? 2 : 1));
    return text.startsWith(".", end) ? skipDigits(text, end + 1) : end;
  }

  private static int exponent(String text, int marker, boolean hasPoint) {
    int sign;
    if ("eEdDqQ".indexOf(text.charAt(marker)) >= 0) {
      sign = marker + 1;
    } else if (text.startsWith("*^", marker)) {
      sign = marker + 2;
    } else if (hasPoint && skipSign(text, marker) > marker && text.length() - marker == 4) {
      // Fortran drops the letter only to make room for a third digit. "1.5-2" is no number.
      sign = marker;
    } else {
      throw notANumber(text);
    }
    int first = skipSign(text, sign);
    if (first == text.length() || skipDigits(text, first) != text.length()) {
      throw notANumber(text);
    }
    int size = 0;
    for (int i = first; i < text.length(); i++) {
      size = Math.min(10 * size + (text.charAt(i) - '0'), EXPONENT_CAP);
    }
    return text.charAt(sign) == '-' ? -size : size;
  }

  private static int skipSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static double power(int exponent) {
    return POWERS[Math.max(-POWER_RANGE, Math.min(exponent, POWER_RANGE)) + POWER_RANGE];
  }

  private static NumberFormatException notANumber(String text) {
    return new NumberFormatException("'" + text + "' is not a number");
  }

  /** Returns the nearest double, which may be NaN or infinite. */
  public double value() {
    return value;
  }

  /** Returns half a unit in the last printed digit; zero for an exact zero, NaN and infinity. */
  public double halfUnit() {
    return halfUnit;
  }

  /**
   * Returns the decimal itself: {@code 0.1} is one tenth.
   *
   * @throws IllegalArgumentException for NaN, infinity, or a decimal exponent beyond ±1000
   */
  public Rational exact() {
    if (mantissa.isEmpty()) {
      throw new IllegalArgumentException(value + " is not a finite number");
    }
    return Rational.of(new BigDecimal(mantissa).scaleByPowerOfTen(exponent));
  }
}
