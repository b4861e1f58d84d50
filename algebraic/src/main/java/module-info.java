import org.jspecify.annotations.NullMarked;

/** Form factors by the algebraic method of Meremianin and Rost. */
@NullMarked
module org.formfactor.algebraic {
  requires static org.jspecify;
  requires transitive org.formfactor.api;

  exports org.formfactor.algebraic.fock;

  provides org.formfactor.api.Backend with
      org.formfactor.algebraic.AlgebraicBackend;
}
