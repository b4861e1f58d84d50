package org.formfactor.exact.free;

import org.formfactor.exact.number.Ball;
import org.formfactor.exact.number.Elementary;
import org.formfactor.exact.number.Fraction;

/**
 * The irrational constants of a continuum state, at one precision.
 *
 * @param kappa the momentum κ at infinity
 * @param eta z/κ
 * @param sommerfeld 1/(1 − exp(−2πη)), a factor of the density at the nucleus
 */
record FreeElectron(Ball kappa, Ball eta, Ball sommerfeld) {
  static FreeElectron of(Fraction kappaSquared, Fraction charge, int precision) {
    Ball one = Ball.of(1, precision);
    Ball kappa = Ball.of(kappaSquared, precision).sqrt();
    Ball eta = Ball.of(charge, precision).over(kappa);
    Ball damping = Elementary.exp(Elementary.pi(precision).times(eta).times(-2));
    return new FreeElectron(kappa, eta, one.over(one.minus(damping)));
  }
}
