package org.formfactor.conformance.assertj;

import org.formfactor.api.Backend;
import org.formfactor.conformance.Conformance;
import org.formfactor.conformance.Verdict;

/** The entry point of the assertions: {@code assertThat(new MyBackend()).conforms()}. */
public final class ConformanceAssertions {
  private ConformanceAssertions() {}

  /** Runs the kit on a backend with the default settings. */
  public static VerdictAssert assertThat(Backend backend) {
    return assertThat(Conformance.of(backend).run());
  }

  /** Starts assertions on the findings of {@link Conformance#run}. */
  public static VerdictAssert assertThat(Verdict verdict) {
    return new VerdictAssert(verdict);
  }
}
