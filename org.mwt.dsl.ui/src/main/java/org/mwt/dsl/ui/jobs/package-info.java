/** Long work that the Gadget view shows: its progress, and then its result. */
@Internal
@NullMarked
package org.mwt.dsl.ui.jobs;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
