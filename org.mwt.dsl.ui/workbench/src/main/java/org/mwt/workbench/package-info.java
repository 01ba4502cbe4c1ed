/** Starts Eclipse from the jars that Maven fetched, as a workbench or as one of p2's tools. */
@Internal
@NullMarked
package org.mwt.workbench;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
