package org.formfactor.algebraic;

import org.formfactor.api.Backend;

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
}
