/** The commands that test a subject, list its cases, and serve a backend. */
@NullMarked
package org.formfactor.cli.verify;

import org.jspecify.annotations.NullMarked;
