/** Which module and which declaration a name means. */
@Internal
@NullMarked
package org.mwt.dsl.scoping;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
