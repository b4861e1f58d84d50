import org.jspecify.annotations.NullMarked;

/** The kit that tells whether an implementation is right, where it breaks and why. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
module org.formfactor.conformance {
  requires static org.jspecify;
  requires static net.jqwik.api;
  requires static org.assertj.core;
  requires static org.junit.jupiter.api;
  requires transitive org.formfactor.api;
  requires com.fasterxml.jackson.core;

  exports org.formfactor.conformance;
  exports org.formfactor.conformance.assertj;
  exports org.formfactor.conformance.jqwik;
  exports org.formfactor.conformance.junit;
  exports org.formfactor.conformance.engine to
      org.formfactor.cli;
  exports org.formfactor.conformance.model to
      org.formfactor.cli;
  exports org.formfactor.conformance.protocol to
      org.formfactor.cli;
  exports org.formfactor.conformance.report to
      org.formfactor.cli;
  exports org.formfactor.conformance.result to
      org.formfactor.cli;
  exports org.formfactor.conformance.subject to
      org.formfactor.cli;

  uses org.formfactor.api.Backend;
}
