/** Projects: their nature, their builder, and the wizard that makes one. */
@Internal
@NullMarked
package org.mwt.dsl.ui.project;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
