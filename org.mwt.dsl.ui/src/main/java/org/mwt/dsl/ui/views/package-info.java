/** The Gadget view, the Cost table view, and what links them to the editor. */
@Internal
@NullMarked
package org.mwt.dsl.ui.views;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
