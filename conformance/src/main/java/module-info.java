import org.jspecify.annotations.NullMarked;

/** The conformance kit. */
@NullMarked
module org.formfactor.conformance {
  requires static org.jspecify;
  requires org.formfactor.api;
}
