package org.formfactor.conformance.result;

import java.util.List;

/**
 * What one rule found in one subject.
 *
 * @param rule the rule
 * @param counts how its cases ended
 * @param worstError the largest error relative to the size of the values compared, over the cases
 *     above atol; infinite for a NaN
 * @param worstShare the largest error as a share of what is allowed; above 1 fails
 * @param skipReason why nothing was checked; empty unless the rule was skipped
 * @param failures a few failing cases that are not known failures, the simplest first
 */
public record RuleResult(
    RuleInfo rule,
    Counts counts,
    double worstError,
    double worstShare,
    String skipReason,
    List<Failure> failures) {
  public Status status() {
    if (counts.wrong() > 0) {
      return Status.FAILED;
    }
    if (counts.errors() > 0) {
      return Status.ERROR;
    }
    if (counts.known() > 0) {
      return Status.KNOWN_FAILURE;
    }
    return counts.answered() > 0 ? Status.PASSED : Status.SKIPPED;
  }
}
