/** What editors offer beside findings, by offsets in the text and free of any toolkit. */
@Internal
@NullMarked
package org.mwt.dsl.ide;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
