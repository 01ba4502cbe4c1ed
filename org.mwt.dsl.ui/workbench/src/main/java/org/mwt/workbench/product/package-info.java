/** What the ready workbench adds to Eclipse. */
@Internal
@NullMarked
package org.mwt.workbench.product;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
