/** The quantities between a bound state and the continuum. */
@NullMarked
package org.formfactor.exact.free;

import org.jspecify.annotations.NullMarked;
