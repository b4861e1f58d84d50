package org.formfactor.exact.bound;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.formfactor.api.DeclinedException;
import org.formfactor.api.Orbital;
import org.formfactor.exact.number.Fraction;
import org.formfactor.exact.number.Real;
import org.junit.jupiter.api.Test;

class DensityTest {
  @Test
  void aPrecisionThatWouldExhaustTheMemoryIsDeclined() {
    Orbital high = Orbital.hydrogen(1000, 0);
    Real value = new RadialIntegral(high, high, 0).at(Fraction.ONE);
    assertThatExceptionOfType(DeclinedException.class)
        .isThrownBy(() -> value.enclosure().apply(1 << 22))
        .withMessageContaining("memory");
  }
}
