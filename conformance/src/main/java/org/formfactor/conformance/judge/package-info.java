/** The reference, the tolerances, and the kinds of check that a case can make. */
@NullMarked
package org.formfactor.conformance.judge;

import org.jspecify.annotations.NullMarked;
