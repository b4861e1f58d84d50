package org.formfactor.benchmarks;

import static org.formfactor.benchmarks.RadialBenchmark.SINGLE_POINTS;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.formfactor.api.Backend;
import org.formfactor.api.Backends;

/**
 * What the C program gave for a sample.
 *
 * @param nanoseconds the mean time of a value, for each transition
 * @param difference the largest absolute difference from {@code algebraic}
 * @param misses how many values were outside GSL's tolerance
 */
record Baseline(List<Double> nanoseconds, double difference, int misses) {
  /**
   * GSL misses its tolerance where its error estimate is fooled, and where the cut in r drops a
   * tail. A difference beyond this would mean that the two sides compute different things.
   */
  private static final double ALLOWED = 1e-9;

  /**
   * Runs the program and compares it with both paths of {@code algebraic}. Where they differ by
   * more than GSL's tolerance, this throws unless {@code exact} sides with {@code algebraic}.
   */
  static Baseline of(Path program, Sample sample) {
    List<Baseline> parts = sample.cases().stream().map(one -> of(program, one)).toList();
    return new Baseline(
        parts.stream().flatMap(part -> part.nanoseconds.stream()).toList(),
        parts.stream().mapToDouble(Baseline::difference).max().orElseThrow(),
        parts.stream().mapToInt(Baseline::misses).sum());
  }

  private static Baseline of(Path program, Case one) {
    Backend algebraic = Backends.named("algebraic");
    double[] ks = one.momenta(SINGLE_POINTS);
    double[] curve = algebraic.prepare(one.from(), one.to(), one.multipole()).at(ks);
    List<String> replies = ask(program, one, ks);
    double total = 0;
    double worst = 0;
    int misses = 0;
    for (int i = 0; i < ks.length; i++) {
      String[] fields = replies.get(i).split(" ", -1);
      double[] ours = {curve[i], one.on(algebraic, ks[i])};
      double difference = distance(ours, Double.parseDouble(fields[0]));
      boolean agreed = difference <= Math.max(1e-13, 1e-12 * Math.abs(curve[i]));
      if (!agreed) {
        misses++;
        double truth = one.on(Backends.named("exact"), ks[i]);
        agreed = difference <= ALLOWED && distance(ours, truth) <= 1e-13 * Math.abs(truth);
      }
      if (!agreed || !fields[2].equals("0")) {
        throw new IllegalStateException(
            one + ", k = " + ks[i] + ": GSL replied " + replies.get(i) + ", algebraic " + curve[i]);
      }
      total += Double.parseDouble(fields[1]);
      worst = Math.max(worst, difference);
    }
    return new Baseline(List.of(total / ks.length), worst, misses);
  }

  private static double distance(double[] pair, double value) {
    return Math.max(Math.abs(pair[0] - value), Math.abs(pair[1] - value));
  }

  /** The requests fit the pipe's buffer, so all are written before any reply is read. */
  private static List<String> ask(Path program, Case one, double[] ks) {
    String states = one.from().n() + " " + one.from().l() + " " + one.to().n() + " " + one.to().l();
    try {
      Process process =
          new ProcessBuilder(program.toString()).redirectError(Redirect.INHERIT).start();
      try (var requests = process.outputWriter(StandardCharsets.US_ASCII)) {
        for (double k : ks) {
          requests.write(states + " " + one.multipole() + " " + k + "\n");
        }
      }
      try (var replies = process.inputReader(StandardCharsets.US_ASCII)) {
        List<String> lines = replies.lines().toList();
        if (lines.size() != ks.length) {
          throw new IllegalStateException(program + " stopped early at " + one);
        }
        return lines;
      }
    } catch (IOException e) {
      throw new IllegalStateException("cannot run " + program + ": " + e.getMessage(), e);
    }
  }
}
