/** Turns the words of a command line into requests and grids. */
@NullMarked
package org.formfactor.cli.options;

import org.jspecify.annotations.NullMarked;
