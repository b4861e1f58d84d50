/** Computes tables on all cores and writes them as CSV, JSON or NumPy arrays. */
@NullMarked
package org.formfactor.cli.table;

import org.jspecify.annotations.NullMarked;
