/** Asks a subject the cases of each rule, judges its replies and shrinks the failures. */
@NullMarked
package org.formfactor.conformance.engine;

import org.jspecify.annotations.NullMarked;
