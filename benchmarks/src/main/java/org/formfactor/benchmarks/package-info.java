/** The benchmark: JMH on the backends, a C program on GSL, and the tables that compare them. */
@NullMarked
package org.formfactor.benchmarks;

import org.jspecify.annotations.NullMarked;
