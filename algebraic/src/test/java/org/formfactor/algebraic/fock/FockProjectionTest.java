package org.formfactor.algebraic.fock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.formfactor.algebraic.fock.HarmonicTest.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FockProjectionTest {
  private static final FockProjection SHIFTED = new FockProjection(0.5, new Vector3(1, -2, 3));

  @Test
  void theCentreGoesToThePoleAndOneScaleToTheEquator() {
    assertThat(SHIFTED.toSphere(new Vector3(1, -2, 3))).isEqualTo(new Vector4(0, 0, 0, 1));
    assertThat(SHIFTED.toSphere(new Vector3(1.5, -2, 3))).isEqualTo(new Vector4(1, 0, 0, 0));
    assertThat(SHIFTED.toMomentum(new Vector4(0, 0, 0, 7))).isEqualTo(new Vector3(1, -2, 3));
    assertThat(SHIFTED.toMomentum(new Vector4(0, -2, 0, 0))).isEqualTo(new Vector3(1, -2.5, 3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-9, 0.1, 0.3, 1, 1e9, 1e300})
  void theInverseKeepsEveryDigit(double size) {
    FockProjection projection = FockProjection.of(0.3);
    Vector3 p = new Vector3(0.48 * size, -0.6 * size, 0.64 * size);
    assertThat(projection.toMomentum(projection.toSphere(p)).minus(p).length())
        .isLessThan(1e-15 * size);
  }

  @Test
  void refusalsNameTheCondition() {
    assertRefused(() -> FockProjection.of(0), "the scale must be between 1e-12 and 1e12, not 0.0");
    assertRefused(
        () -> SHIFTED.toMomentum(new Vector4(0, 0, 0, -1)),
        "the point must not be the pole (0, 0, 0, -1), where the momentum is infinite");
  }
}
