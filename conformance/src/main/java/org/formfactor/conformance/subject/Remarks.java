package org.formfactor.conformance.subject;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.formfactor.conformance.result.RuleResult;
import org.formfactor.conformance.result.SubjectResult;

/** What a way in has to say of a subject beyond its replies: the first remark on each topic. */
public final class Remarks {
  private final Map<String, String> objections = new LinkedHashMap<>();
  private final Map<String, String> notes = new LinkedHashMap<>();

  /** Records something that fails the run. */
  public synchronized void object(String topic, String text) {
    objections.putIfAbsent(topic, text);
  }

  /** Records something that does not change the verdict. */
  public synchronized void note(String topic, String text) {
    notes.putIfAbsent(topic, text);
  }

  public synchronized SubjectResult addTo(SubjectResult result) {
    return new SubjectResult(
        result.subject(),
        result.profile(),
        result.tolerance(),
        result.largestN(),
        result.rules().stream().map(Remarks::withoutUnasked).toList(),
        result.diagnoses(),
        join(result.objections(), objections),
        join(result.notes(), notes),
        result.digits(),
        result.failing(),
        result.nowPassing());
  }

  /** A request that was never asked counts as an error, but is no example of the fault. */
  private static RuleResult withoutUnasked(RuleResult rule) {
    return new RuleResult(
        rule.rule(),
        rule.counts(),
        rule.worstError(),
        rule.worstShare(),
        rule.skipReason(),
        rule.failures().stream().filter(f -> !f.what().endsWith(Answers.NOT_ASKED)).toList());
  }

  private static List<String> join(List<String> first, Map<String, String> second) {
    return Stream.concat(first.stream(), second.values().stream()).toList();
  }
}
