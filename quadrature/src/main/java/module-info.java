import org.jspecify.annotations.NullMarked;

/** Form factors by direct numerical integration. */
@NullMarked
module org.formfactor.quadrature {
  requires static org.jspecify;
  requires org.formfactor.api;
}
