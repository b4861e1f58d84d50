/** The kit as AssertJ assertions. AssertJ must be among your own dependencies. */
@NullMarked
package org.formfactor.conformance.assertj;

import org.jspecify.annotations.NullMarked;
