/** Exact arithmetic. All rounding happens here, each error bound beside its derivation. */
@Internal
@NullMarked
package org.mwt.engine.number;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
