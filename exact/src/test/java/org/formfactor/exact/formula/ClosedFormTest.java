package org.formfactor.exact.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.formfactor.api.Orbital.hydrogen;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import org.formfactor.api.DeclinedException;
import org.formfactor.api.Orbital;
import org.formfactor.api.Rational;
import org.formfactor.exact.ExactBackend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

class ClosedFormTest {
  private static final Orbital S1 = hydrogen(1, 0);
  private static final Orbital S2 = hydrogen(2, 0);
  private static final Orbital P2 = hydrogen(2, 1);

  @Test
  void looksLikeTheTextbook() {
    assertThat(ClosedForm.gos(S1, P2)).hasToString("54/(k^2 + 9/4)^6");
    assertThat(ClosedForm.gos(S1, S2).text()).isEqualTo("24*k^2/(k^2 + 9/4)^6");
    assertThat(ClosedForm.gos(S1, hydrogen(3, 1)).text()).contains("(27*k^2 + 16)^2");
    assertThat(ClosedForm.gos(S2, P2).text()).isEqualTo("0");
    assertThat(ClosedForm.radial(S2, S2, 0).text()).isEqualTo("(k^2 - 1)*(2*k^2 - 1)/(k^2 + 1)^4");
    assertThat(ClosedForm.dipole(S1, P2).text()).isEqualTo("128*sqrt(6)/243");
    assertThat(ClosedForm.dipole(S2, P2).text()).isEqualTo("-3*sqrt(3)");
  }

  @Test
  void writesLatexAndSympy() {
    ClosedForm form = ClosedForm.radial(S1, P2, 1);
    assertThat(form.sympy()).isEqualTo("2*sqrt(6)*k/(k**2 + 9/4)**3");
    assertThat(form.latex())
        .isEqualTo("\\frac{2 \\sqrt{6} k}{\\left(k^{2} + \\frac{9}{4}\\right)^{3}}");
  }

  /** The rows up to n = 40; longer forms take too long to read back. */
  static Stream<Object[]> radialRows() throws IOException {
    try (var table = ClosedFormTest.class.getResourceAsStream("/reference/radial.csv")) {
      return new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .filter(row -> Math.max(Integer.parseInt(row[0]), Integer.parseInt(row[3])) <= 40)
          .map(row -> Arrays.copyOf(row, row.length, Object[].class));
    }
  }

  @ParameterizedTest
  @MethodSource("radialRows")
  void radial(
      int n1,
      int l1,
      double z1,
      int n2,
      int l2,
      double z2,
      int multipole,
      double k,
      BigDecimal value) {
    check(
        ClosedForm.radial(Orbital.of(n1, l1, z1), Orbital.of(n2, l2, z2), multipole).text(),
        k,
        value);
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {"/reference/dipole.csv", "/corners/dipole.csv"},
      numLinesToSkip = 1)
  void dipole(int n1, int l1, double z1, int n2, int l2, double z2, BigDecimal value) {
    check(ClosedForm.dipole(Orbital.of(n1, l1, z1), Orbital.of(n2, l2, z2)).sympy(), 0, value);
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {"/reference/gos.csv", "/corners/gos.csv"},
      numLinesToSkip = 1)
  void gos(int n1, int l1, int n2, int l2, double z, double k, BigDecimal value) {
    check(ClosedForm.gos(Orbital.of(n1, l1, z), Orbital.of(n2, l2, z)).sympy(), k, value);
  }

  @Test
  void sympyGetsLongNumbersAndLongSumsInPieces() {
    checkInPieces(Orbital.of(50, 0, 1.1), Orbital.of(49, 1, 1.23e-5), "*10**");
    checkInPieces(hydrogen(110, 0), hydrogen(109, 1), ") + (");
  }

  private static void checkInPieces(Orbital from, Orbital to, String joint) {
    String sympy = ClosedForm.radial(from, to, 1).sympy();
    assertThat(sympy)
        .contains(joint)
        .doesNotContainPattern("\\D\\d{4300}")
        .doesNotContainPattern("\\D0\\d");
    var digits = new ExactBackend().arbitraryPrecision().orElseThrow();
    check(sympy, 0.01, digits.radial(from, to, 1, Rational.of(0.01), 30));
  }

  @Test
  void refusesWhatItCannotDo() {
    assertThatIllegalArgumentException().isThrownBy(() -> ClosedForm.radial(S1, P2, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> ClosedForm.dipole(S1, S2));
    assertThatIllegalArgumentException().isThrownBy(() -> ClosedForm.gos(S1, Orbital.of(2, 1, 2)));
    assertThatExceptionOfType(DeclinedException.class)
        .isThrownBy(() -> ClosedForm.gos(hydrogen(1000, 500), hydrogen(999, 499)))
        .withMessageContaining("too long");
  }

  private static void check(String expression, double k, BigDecimal expected) {
    assertThat(Expression.evaluate(expression, k).round(new MathContext(30)))
        .isEqualByComparingTo(expected);
  }
}
