/** The mwt command. Its commands, flags and exit codes are public; these classes are not. */
@Internal
@NullMarked
package org.mwt.cli;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
