/** Whole runs on saved files, which the command line, the Maven goals and the builder share. */
@Internal
@NullMarked
package org.mwt.dsl.batch;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
