package org.formfactor.conformance.result;

/**
 * How cases ended. Each case is counted in one place.
 *
 * @param passed right, at a size that proves something
 * @param belowAtol right, but too small to prove much
 * @param wrong a wrong value, NaN or infinity
 * @param errors an exception, a crash, no reply, or "invalid" for a valid request
 * @param known wrong or in error, and listed as a known failure
 * @param unsupported outside what the subject offers
 * @param declined the subject gave up
 */
public record Counts(
    long passed,
    long belowAtol,
    long wrong,
    long errors,
    long known,
    long unsupported,
    long declined) {
  /** No cases. */
  public static final Counts NONE = new Counts(0, 0, 0, 0, 0, 0, 0);

  /** Returns the cases that fail the run. */
  public long failed() {
    return wrong + errors;
  }

  /** Returns the cases that were judged: all but the unsupported and the declined. */
  public long answered() {
    return passed + belowAtol + wrong + errors + known;
  }

  public long total() {
    return answered() + unsupported + declined;
  }

  /** Returns the share of the cases that were answered, and 0 if there were none. */
  public double answeredShare() {
    return total() == 0 ? 0 : (double) answered() / total();
  }

  public Counts plus(Counts other) {
    return new Counts(
        passed + other.passed,
        belowAtol + other.belowAtol,
        wrong + other.wrong,
        errors + other.errors,
        known + other.known,
        unsupported + other.unsupported,
        declined + other.declined);
  }
}
