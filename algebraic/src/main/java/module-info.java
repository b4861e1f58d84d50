import org.jspecify.annotations.NullMarked;

/** Form factors by the algebraic method of Meremianin and Rost. */
@NullMarked
module org.formfactor.algebraic {
  requires static org.jspecify;
  requires org.formfactor.api;

  provides org.formfactor.api.Backend with
      org.formfactor.algebraic.AlgebraicBackend;
}
