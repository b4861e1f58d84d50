package org.formfactor.conformance.jqwik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.formfactor.conformance.jqwik.FormFactorArbitraries.momentumVectors;
import static org.formfactor.conformance.jqwik.FormFactorArbitraries.orbitals;
import static org.formfactor.conformance.jqwik.FormFactorArbitraries.states;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.formfactor.api.State;

class FormFactorArbitrariesTest {
  @Provide
  Arbitrary<State> upToSix() {
    return states(orbitals(6));
  }

  @Provide
  Arbitrary<double[]> vectors() {
    return momentumVectors();
  }

  @Property(seed = "6", tries = 300)
  void statesReachEveryRegime(@ForAll("upToSix") State state) {
    assertThat(state.n()).isBetween(1, 6);
    reached("negative m", state.m() < 0);
    reached("largest n", state.n() == 6);
    reached("hydrogen", state.z() == 1);
    reached("fractional charge", state.z() % 1 != 0);
  }

  @Property(seed = "7", tries = 300)
  void momentaReachEveryRegime(@ForAll("vectors") double[] k) {
    assertThat(Math.abs(k[0])).isLessThan(2048);
    reached("zero", k[0] == 0 && k[1] == 0 && k[2] == 0);
    reached("all negative", k[0] < 0 && k[1] < 0 && k[2] < 0);
    reached("large", Math.abs(k[2]) > 16);
  }

  private static void reached(String regime, boolean now) {
    Statistics.label(regime).collect(now).coverage(seen -> seen.check(true).count(n -> n > 0));
  }
}
