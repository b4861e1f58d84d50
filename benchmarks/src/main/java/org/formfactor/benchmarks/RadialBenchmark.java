package org.formfactor.benchmarks;

import java.math.BigDecimal;
import org.formfactor.api.ArbitraryPrecision;
import org.formfactor.api.Backend;
import org.formfactor.api.Backends;
import org.formfactor.api.Rational;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The time of one radial integral. Each iteration takes the next transition of a sample, so that
 * one JVM times them all, with code compiled for the whole mixture.
 */
@State(Scope.Thread)
public class RadialBenchmark {
  static final int CURVE_POINTS = 1024;

  /** The momenta at which single values, and the baseline, are timed. */
  static final int SINGLE_POINTS = 64;

  private static final int EXACT_POINTS = 4;

  /** The transitions. */
  @Param public Sample sample = Sample.LOW;

  private final Backend algebraic = Backends.named("algebraic");
  private final ArbitraryPrecision exact =
      Backends.named("exact").arbitraryPrecision().orElseThrow();
  private final double[] values = new double[CURVE_POINTS];
  private final double[] bounds = new double[CURVE_POINTS];
  private int iteration;
  private Case current = sample.cases().get(0);
  private double[] many = {};
  private double[] some = {};
  private double[] few = {};

  /** Moves on to the next transition. */
  @Setup(Level.Iteration)
  public void next() {
    current = sample.cases().get(iteration++ % sample.cases().size());
    many = current.momenta(CURVE_POINTS);
    some = current.momenta(SINGLE_POINTS);
    few = current.momenta(EXACT_POINTS);
  }

  /** A curve with its bounds, preparation included. */
  @Benchmark
  @OperationsPerInvocation(CURVE_POINTS)
  public double[] curve() {
    algebraic.prepare(current.from(), current.to(), current.multipole()).at(many, values, bounds);
    return values;
  }

  /** Values with nothing prepared. */
  @Benchmark
  @OperationsPerInvocation(SINGLE_POINTS)
  public void single(Blackhole sink) {
    for (double k : some) {
      sink.consume(algebraic.radial(current.from(), current.to(), current.multipole(), k));
    }
  }

  /** Values to 50 digits. */
  @Benchmark
  @OperationsPerInvocation(EXACT_POINTS)
  public void exact(Blackhole sink) {
    for (double k : few) {
      BigDecimal value =
          exact.radial(current.from(), current.to(), current.multipole(), Rational.of(k), 50);
      sink.consume(value);
    }
  }
}
