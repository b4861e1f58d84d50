/** The kit's own formulas. They share nothing with any backend. */
@NullMarked
package org.formfactor.conformance.physics;

import org.jspecify.annotations.NullMarked;
