/** Form factors in exact arithmetic. */
@NullMarked
package org.formfactor.exact;

import org.jspecify.annotations.NullMarked;
