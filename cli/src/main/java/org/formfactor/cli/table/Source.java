package org.formfactor.cli.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** The rows of a table, handed out once and in order, as work that any thread can do. */
public interface Source {
  List<String> columns();

  /** Returns the number of rows, if it is known beforehand. */
  OptionalLong rows();

  /** Returns the work for the next rows, at most so many, or nothing after the last. */
  Optional<Supplier<Block>> next(int most);
}
