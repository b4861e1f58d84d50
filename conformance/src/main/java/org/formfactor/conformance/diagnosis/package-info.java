/** Looks for patterns in wrong values, and names those that the data supports. */
@NullMarked
package org.formfactor.conformance.diagnosis;

import org.jspecify.annotations.NullMarked;
