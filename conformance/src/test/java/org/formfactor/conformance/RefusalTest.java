package org.formfactor.conformance;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.formfactor.api.Backend;
import org.formfactor.api.Backends;
import org.formfactor.api.CoulombWave;
import org.formfactor.api.Orbital;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Preparing a high state takes seconds, which the refusal of a k must not wait for. */
class RefusalTest {
  /** No transition here can be prepared, so only a backend that looks at k first names it. */
  @ParameterizedTest
  @ValueSource(strings = {"exact", "quadrature", "algebraic"})
  void refusesTheMomentumBeforePreparing(String name) {
    Backend backend = Backends.named(name);
    Orbital ground = Orbital.hydrogen(1, 0);
    Stream.<ThrowingCallable>of(
            () -> backend.radial(ground, ground, 9, 1e16),
            () -> backend.formFactor(null, null, 1e16, 0, 0),
            () -> backend.gos(ground, Orbital.of(2, 1, 3), 1e16),
            () -> backend.continuum(ground, CoulombWave.of(1, 1, 1), 9, 101),
            () -> backend.ionization(ground, 1001, 101))
        .forEach(
            call ->
                assertThatIllegalArgumentException()
                    .isThrownBy(call)
                    .withMessageMatching(".*\\bk(/z1)? must be at most.*"));
  }
}
