package org.formfactor.algebraic.boundbound;

import org.formfactor.algebraic.arithmetic.Approximation;
import org.formfactor.algebraic.arithmetic.Ball;
import org.formfactor.algebraic.arithmetic.Precision;

/**
 * A calculation whose results are integers, too long to be worth computing in full. A result known
 * to be smaller than 1 is exactly zero, so raising the precision ends at a root too.
 */
@FunctionalInterface
interface IntegerFormula {
  /** The relative error at which a result is accepted. */
  double TOLERANCE = 1e-15;

  Ball[] evaluate(Precision precision);

  /** Returns the results from double-double, or else from ever longer integers. */
  static Approximation[] refine(IntegerFormula formula) {
    for (int bits = Precision.NARROW.bits(); ; bits *= 3) {
      Ball[] balls = formula.evaluate(new Precision(bits));
      Approximation[] results = new Approximation[balls.length];
      boolean accurate = true;
      for (int i = 0; i < balls.length && accurate; i++) {
        results[i] = balls[i].magnitude() <= 0 ? Approximation.ZERO : Approximation.of(balls[i]);
        accurate = results[i].isWithin(TOLERANCE);
      }
      if (accurate) {
        return results;
      }
    }
  }
}
