package org.formfactor.cli.table;

import java.util.function.Supplier;
import org.formfactor.api.DeclinedException;
import org.formfactor.api.UnsupportedException;
import org.formfactor.cli.shell.NoResultException;

/** Says in which row of a table a backend had no result. */
final class Located {
  private Located() {}

  static <T> T at(Supplier<String> place, Supplier<T> work) {
    try {
      return work.get();
    } catch (DeclinedException e) {
      throw new NoResultException(place.get() + ": declined: " + e.getMessage(), e);
    } catch (UnsupportedException e) {
      throw new NoResultException(place.get() + ": unsupported: " + e.getMessage(), e);
    } catch (NoResultException e) {
      throw new NoResultException(place.get() + ": " + e.getMessage(), e);
    }
  }
}
