/** Draws cases that cover every regime, and orders and shrinks them by simplicity. */
@NullMarked
package org.formfactor.conformance.cases;

import org.jspecify.annotations.NullMarked;
