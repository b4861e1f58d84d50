package org.formfactor.algebraic.boundbound;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.formfactor.algebraic.boundbound.Truth.ALGEBRAIC;
import static org.formfactor.algebraic.boundbound.Truth.assertKept;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.formfactor.api.Orbital;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class DipoleTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/dipole.csv", numLinesToSkip = 1)
  void referenceRows(int n1, int l1, double z1, int n2, int l2, double z2, BigDecimal value) {
    assertKept(ALGEBRAIC.dipole(Orbital.of(n1, l1, z1), Orbital.of(n2, l2, z2)), value);
  }

  @Property(seed = "48", tries = 400)
  void agreesWithExact(@ForAll Random random) {
    Inputs in = Inputs.draw(random, random.nextBoolean() ? 8 : 100);
    int l2 = in.from().l() + (random.nextBoolean() ? 1 : -1);
    Assume.that(l2 >= 0 && l2 < in.to().n());
    Orbital to = new Orbital(in.to().n(), l2, in.to().charge());
    assertKept(ALGEBRAIC.dipole(in.from(), to), Truth.dipole(in.from(), to));
  }

  @Test
  void refusesOtherAngularMomenta() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ALGEBRAIC.dipole(Orbital.hydrogen(1, 0), Orbital.hydrogen(3, 2)))
        .withMessageContaining("l2");
  }
}
