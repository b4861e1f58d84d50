import org.jspecify.annotations.NullMarked;

/** The formfactor command. */
@NullMarked
module org.formfactor.cli {
  requires static org.jspecify;
  requires org.formfactor.api;
}
