package org.formfactor.conformance.diagnosis;

import java.util.List;
import java.util.Optional;
import org.formfactor.conformance.physics.Complex;

/** Looks for a ratio of value to expectation that many values share. */
final class Ratios {
  private static final int FEWEST = 3;

  private Ratios() {}

  /** Returns the commonest ratio, unless it is 0 or 1 or too few different values have it. */
  static Optional<Complex> commonest(List<Residual> residuals) {
    List<Residual> usable =
        residuals.stream()
            .filter(r -> r.strong() && r.finite() && r.seen().got().abs() > 0)
            .toList();
    List<Residual> best = List.of();
    for (Residual centre : usable) {
      Complex ratio = centre.ratio();
      List<Residual> cluster = usable.stream().filter(r -> has(r, ratio)).toList();
      best = cluster.size() > best.size() ? cluster : best;
    }
    if (best.stream().map(Residual::expected).distinct().count() < FEWEST) {
      return Optional.empty();
    }
    Complex median =
        new Complex(
            Statistics.median(best.stream().mapToDouble(r -> r.ratio().re())),
            Statistics.median(best.stream().mapToDouble(r -> r.ratio().im())));
    // A ratio that differs from 1 by no more than its own scatter is noise.
    double scatter =
        Statistics.median(best.stream().mapToDouble(r -> r.ratio().minus(median).abs()));
    return median.minus(Complex.ONE).abs() > 10 * scatter + 1e-14
        ? Optional.of(median)
        : Optional.empty();
  }

  static boolean has(Residual residual, Complex ratio) {
    return residual.ratio().minus(ratio).abs() <= Convention.LOOSENESS * ratio.abs();
  }
}
