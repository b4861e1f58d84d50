import org.jspecify.annotations.NullMarked;

/** Form factors in exact arithmetic. */
@NullMarked
module org.formfactor.exact {
  requires static org.jspecify;
  requires org.apfloat;
  requires transitive org.formfactor.api;

  exports org.formfactor.exact.formula;

  provides org.formfactor.api.Backend with
      org.formfactor.exact.ExactBackend;
}
