/** Argument checks shared by this project's modules. Not for other programs: it may change. */
@NullMarked
package org.formfactor.api.internal;

import org.jspecify.annotations.NullMarked;
