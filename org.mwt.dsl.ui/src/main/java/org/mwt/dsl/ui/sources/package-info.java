/** Turns Eclipse's projects and files into the language's workspaces and sources. */
@Internal
@NullMarked
package org.mwt.dsl.ui.sources;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
