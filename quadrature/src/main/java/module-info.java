import org.jspecify.annotations.NullMarked;

/** Form factors by direct numerical integration. */
@NullMarked
module org.formfactor.quadrature {
  requires static org.jspecify;
  requires hipparchus.core;
  requires org.formfactor.api;

  provides org.formfactor.api.Backend with
      org.formfactor.quadrature.QuadratureBackend;
}
