package org.formfactor.algebraic.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.formfactor.api.Estimate;
import org.formfactor.api.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BallTest {
  private record Operation(BinaryOperator<Ball> onBalls, DoubleBinaryOperator onDoubles) {}

  private static final List<Operation> OPERATIONS =
      List.of(
          new Operation(Ball::add, (a, b) -> a + b),
          new Operation(Ball::subtract, (a, b) -> a - b),
          new Operation(Ball::multiply, (a, b) -> a * b),
          new Operation(Ball::divide, (a, b) -> a / b),
          new Operation((a, b) -> a.multiply(-7), (a, b) -> a * -7),
          new Operation((a, b) -> a.divide(-7), (a, b) -> a / -7),
          new Operation((a, b) -> a.sqrt(), (a, b) -> Math.sqrt(a)),
          new Operation((a, b) -> b.pow(3), (a, b) -> b * b * b));

  /** The radii are so large that doubles can judge them. */
  @Property(seed = "41")
  void resultsContainTheResultsAtTheEndsOfTheOperands(@ForAll Random random) {
    Precision precision = random.nextBoolean() ? Precision.NARROW : new Precision(200);
    double a = Math.scalb(1 + random.nextDouble(), random.nextInt(601) - 300);
    double b = -Math.scalb(1 + random.nextDouble(), random.nextBoolean() ? Math.getExponent(a) : 0);
    int radiusA = Math.getExponent(a) - 2 - random.nextInt(20);
    int radiusB = Math.getExponent(b) - 2 - random.nextInt(20);
    for (Operation operation : OPERATIONS) {
      Ball ball =
          operation.onBalls.apply(precision.of(a).widen(radiusA), precision.of(b).widen(radiusB));
      Estimate estimate = ball.narrow().estimate();
      for (double signA : new double[] {-0.999, 0.999}) {
        for (double signB : new double[] {-0.999, 0.999}) {
          double end =
              operation.onDoubles.applyAsDouble(
                  a + Math.scalb(signA, radiusA), b + Math.scalb(signB, radiusB));
          assertThat(Math.abs(end - estimate.value())).isLessThanOrEqualTo(estimate.errorBound());
          assertThat(Math.getExponent(end)).isLessThan(ball.magnitude());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {102, 103, 250, 900})
  void roundingsAreCovered(int bits) {
    for (int i = 2; i < 60; i++) {
      Ball x = new Precision(bits).of(Rational.of(i, 61));
      assertContainsZero(x.multiply(61).add(-i), bits - 12);
      assertContainsZero(x.sqrt().square().subtract(x), bits - 6);
      assertContainsZero(x.scalb(5001).sqrt().square().scalb(-5001).divide(x).add(-1), bits - 6);
    }
  }

  /** The values are from mpmath. */
  @ParameterizedTest
  @CsvSource({
    "exp, 0, 1.0",
    "exp, -0.03125, 0.96923323447634408184810919324635278360472575389655517062",
    "exp, -2000, 2.5765358729611496521901504995073529127221305737606322021e-869",
    "cos, 1000, 0.5623790762907029910782492266053959687558118217381969177",
    "sin, 1000, 0.82687954053200256025588742910921814121272496784778832091",
    "sin, -0.0078125, -0.0078124205273828310471879924577425568429626261467800144268",
    "acot, 0, 1.5707963267948966192313216916397514420985846996875529105",
    "acot, -4096, 3.1413485129696438766986266603362432242109569815841352034",
    "acot, 4096, 0.00024414062014936176401672294325965998621241779097061761181",
    "atanh, 0.9990234375, 3.8120652928306447645622841862400226689235203509866975531",
    "atanh, 0.0078125, 0.0078126589515404209103234712760401726663588093891095520096",
  })
  void elementaryFunctionsContainTheirValues(String function, double argument, String value) {
    for (int bits : new int[] {102, 160}) {
      Precision precision = new Precision(bits);
      Ball x = precision.of(argument);
      Ball result =
          switch (function) {
            case "exp" -> Elementary.exp(x);
            case "cos" -> Elementary.cis(x).re();
            case "sin" -> Elementary.cis(x).im();
            case "acot" -> Elementary.atan2(precision.of(1), x);
            default -> Elementary.atanh(x);
          };
      assertContainsZero(result.divide(precision.of(Rational.parse(value))).add(-1), bits - 30);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {102, 200})
  void refusesWhatItCannotBound(int bits) {
    Ball vague = new Precision(bits).of(1).widen(1);
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> vague.divide(vague));
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(vague::sqrt);
  }

  private static void assertContainsZero(Ball ball, int leastBits) {
    Estimate estimate = ball.narrow().estimate();
    assertThat(Math.abs(estimate.value())).isLessThanOrEqualTo(estimate.errorBound());
    assertThat(ball.magnitude()).isLessThan(-leastBits);
  }
}
