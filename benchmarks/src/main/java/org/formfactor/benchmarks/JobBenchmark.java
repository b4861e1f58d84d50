package org.formfactor.benchmarks;

import org.formfactor.api.Backends;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The time of one {@link Job} on one backend. */
@State(Scope.Thread)
public class JobBenchmark {
  /** The work. */
  @Param public Job job = Job.RADIAL_1000;

  /** The name of the backend. */
  @Param("algebraic")
  public String backend = "algebraic";

  /** Does the work once. */
  @Benchmark
  public double run() {
    return job.run(Backends.named(backend));
  }
}
