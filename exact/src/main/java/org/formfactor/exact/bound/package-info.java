/** The quantities between two bound states. */
@NullMarked
package org.formfactor.exact.bound;

import org.jspecify.annotations.NullMarked;
