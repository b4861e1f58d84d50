package org.formfactor.conformance.rule;

import static org.formfactor.api.Quantity.CONTINUUM;
import static org.formfactor.api.Quantity.DIPOLE;
import static org.formfactor.api.Quantity.FORMFACTOR;
import static org.formfactor.api.Quantity.GOS;
import static org.formfactor.api.Quantity.IONIZATION;
import static org.formfactor.api.Quantity.RADIAL;

import java.util.List;
import org.formfactor.api.Quantity;

/** Every rule, in the order of the reports. An id, once released, keeps its meaning. */
public final class Rules {
  public static final List<Rule> ALL =
      List.of(
          new ValueAgreement(RADIAL),
          new ValueAgreement(FORMFACTOR),
          new ValueAgreement(DIPOLE),
          new ValueAgreement(GOS),
          new ValueAgreement(CONTINUUM),
          new ValueAgreement(IONIZATION),
          new PreparedAgreement(),
          new BoundCoverage(),
          new Normalisation(),
          new Orthogonality(),
          new SturmianOverlap(),
          new GordonDipole(),
          new SameShellDipole(),
          new DipoleLimit(),
          new OpticalLimit(),
          new InitialLRecurrence(),
          new FinalLRecurrence(),
          new MultipoleRecurrence(),
          new PrincipalNumberRecurrence(),
          new Exchange(),
          new Hermiticity(),
          new Rotation(),
          new MultipoleExpansion(),
          ChargeScaling.boundBound(),
          new SelectionRules(),
          new SmallMomentumPower(),
          new LargeMomentumPower(),
          new GroundStateForm(),
          new GroundShellSum(),
          new SlaterIntegrals(),
          Published.dipoles(),
          Published.oscillatorStrengths(),
          Published.shellStrengths(),
          Published.einsteinCoefficients(),
          new ContinuumOrthogonality(),
          ChargeScaling.boundFree(),
          new BetheIonization(),
          new ThresholdContinuity(),
          new BetheSumRule());

  private Rules() {}

  /** Returns the rule that compares a quantity with the reference. */
  public static Rule agreement(Quantity quantity) {
    return new ValueAgreement(quantity);
  }
}
