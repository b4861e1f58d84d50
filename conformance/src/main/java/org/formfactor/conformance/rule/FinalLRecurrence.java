package org.formfactor.conformance.rule;

import static org.formfactor.api.Quantity.RADIAL;

import java.util.List;
import org.formfactor.conformance.physics.PaperIndices;
import org.formfactor.conformance.result.RuleInfo;

/** The first line of eq. D2. */
final class FinalLRecurrence extends Recurrence {
  @Override
  public RuleInfo info() {
    return Rule.about(
        "recurrence.final-l",
        "P obeys the four-term recurrence that lowers n2 and l2",
        PAPER + "eq. D2",
        RADIAL);
  }

  @Override
  List<P> terms(PaperIndices at, double alpha, double beta) {
    return List.of(
        new P(at.n3() + at.l3() + 1, at),
        new P(-(at.n3() - at.l3()), at.shiftFinal(-1, 0)),
        new P(-1, at.shiftFinal(0, -1)),
        new P(1, at.shiftFinal(-1, -1)));
  }
}
