/** Cost tables, and the claims that are made about them. */
@Internal
@NullMarked
package org.mwt.engine.gadget.table;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
