/** What a layout is made of: a library's gadgets in their roles, and where they go. */
@Internal
@NullMarked
package org.mwt.engine.reduction.plan;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
