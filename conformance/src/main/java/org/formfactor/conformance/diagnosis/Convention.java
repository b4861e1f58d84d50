package org.formfactor.conformance.diagnosis;

import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.formfactor.api.Quantity;
import org.formfactor.conformance.model.Draft;
import org.formfactor.conformance.model.Request;
import org.formfactor.conformance.physics.Big;
import org.formfactor.conformance.physics.Complex;

/**
 * A hypothesis that the subject computes something else than was asked, and computes that right.
 *
 * @param kind its short name
 * @param words the same as a clause
 * @param quantities where it can arise
 * @param change what it does to a model
 * @param looseness the relative error within which a value still speaks for it. It is wider than a
 *     tolerance so that a second fault does not hide the first.
 */
record Convention(
    String kind,
    String words,
    Set<Quantity> quantities,
    UnaryOperator<Model> change,
    double looseness) {
  static final double LOOSENESS = 1e-5;

  /** For a conversion factor, which people type with three or four digits. */
  private static final double UNIT_LOOSENESS = 1e-2;

  /** The subject multiplies by something. */
  static Convention factor(
      String kind, String words, Function<Request, Complex> factor, Quantity... in) {
    return new Convention(
        kind, words, Set.of(in), model -> r -> model.at(r).map(factor.apply(r)::times), LOOSENESS);
  }

  /** The subject multiplies by −1 to some power. */
  static Convention sign(
      String kind, String words, ToDoubleFunction<Request> power, Quantity... in) {
    return factor(kind, words, r -> Complex.of(Big.sign((int) power.applyAsDouble(r))), in);
  }

  /** The subject gives a function of the value. */
  static Convention output(
      String kind, String words, UnaryOperator<Complex> function, Quantity... in) {
    return new Convention(
        kind, words, Set.of(in), model -> r -> model.at(r).map(function), LOOSENESS);
  }

  /** The subject understands its inputs otherwise. */
  static Convention input(String kind, String words, UnaryOperator<Draft> reading, Quantity... in) {
    return new Convention(
        kind,
        words,
        Set.of(in),
        model -> r -> reading.apply(Draft.of(r)).ifValid().flatMap(model::at),
        LOOSENESS);
  }

  /** The subject takes an input in another unit. */
  static Convention unit(String kind, String words, UnaryOperator<Draft> reading, Quantity... in) {
    return new Convention(
        kind, words, Set.of(in), input(kind, words, reading, in).change(), UNIT_LOOSENESS);
  }
}
