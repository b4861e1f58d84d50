/** What every command shares: streams, exit codes, error messages and progress. */
@NullMarked
package org.formfactor.cli.shell;

import org.jspecify.annotations.NullMarked;
