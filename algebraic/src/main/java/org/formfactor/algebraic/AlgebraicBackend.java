package org.formfactor.algebraic;

import org.formfactor.algebraic.boundfree.ContinuumCurve;
import org.formfactor.algebraic.boundfree.IonizationCurve;
import org.formfactor.api.Backend;
import org.formfactor.api.CoulombWave;
import org.formfactor.api.Curve;
import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;

/** The method of A. V. Meremianin and J.-M. Rost, J. Phys. A 39 (2006) 12427. */
public final class AlgebraicBackend implements Backend {
  /** Creates the backend; {@link java.util.ServiceLoader} calls this. */
  public AlgebraicBackend() {}

  @Override
  public String name() {
    return "algebraic";
  }

  @Override
  public String description() {
    return "Gegenbauer sums of Meremianin and Rost, in rising precision until the bound is met";
  }

  @Override
  public int priority() {
    return 300;
  }

  @Override
  public Estimate continuum(Orbital from, CoulombWave to, int multipole, double k) {
    return prepareContinuum(from, to, multipole).at(k);
  }

  @Override
  public Estimate ionization(Orbital from, double energy, double k) {
    return prepareIonization(from, energy).at(k);
  }

  @Override
  public Curve prepareContinuum(Orbital from, CoulombWave to, int multipole) {
    return new ContinuumCurve(from, to, multipole);
  }

  @Override
  public Curve prepareIonization(Orbital from, double energy) {
    return new IonizationCurve(from, energy);
  }
}
