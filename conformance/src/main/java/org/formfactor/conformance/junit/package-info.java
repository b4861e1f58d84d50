/** The kit as JUnit 5 tests. JUnit Jupiter must be among your own dependencies. */
@NullMarked
package org.formfactor.conformance.junit;

import org.jspecify.annotations.NullMarked;
