package org.formfactor.conformance.subject;

import java.time.Duration;
import org.formfactor.conformance.model.Subject;
import org.formfactor.conformance.result.SubjectResult;

/** A subject that runs code, and so can misbehave in ways that no single reply shows. */
public interface LiveSubject extends Subject {
  /** The longest wait for one reply in a run that names none. */
  Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

  /** Adds what was noticed while the subject was asked to the findings on its replies. */
  SubjectResult withRemarks(SubjectResult result);
}
