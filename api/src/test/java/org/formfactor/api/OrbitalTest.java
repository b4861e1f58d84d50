package org.formfactor.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrbitalTest {
  @Test
  void aSturmiansChargeIsNotRounded() {
    Rational charge = Orbital.sturmian(3, 0, 0.1).charge();
    assertThat(charge)
        .isEqualTo(
            Rational.of(
                new BigDecimal("0.3000000000000000166533453693773481063544750213623046875")));
    assertThat(charge.isDouble()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,1,0,n must be between 1 and 1000",
    "1001,0,1,0,n must be between 1 and 1000",
    "2,2,1,0,l must be less than n",
    "2,-1,1,0,l must not be negative",
    "2,1,NaN,0,z must be a finite number",
    "2,1,9e-7,0,z must be between 1e-6 and 1e6",
    "2,1,1,-2,m must be between -l and l"
  })
  void anImpossibleStateNamesItsArgument(int n, int l, double z, int m, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Orbital.of(n, l, z).withM(m))
        .withMessageContaining(message);
  }
}
