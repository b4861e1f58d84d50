package org.formfactor.conformance.result;

/**
 * Names one case of one rule, as a file of known failures does.
 *
 * @param rule the rule's id
 * @param request the request that the case is built around, as a line of the protocol; empty for
 *     every case of the rule
 */
public record CaseId(String rule, String request) {
  /** Stands for every case of a rule. */
  public static CaseId wholeRule(String rule) {
    return new CaseId(rule, "");
  }

  @Override
  public String toString() {
    return (rule + " " + request).strip();
  }
}
