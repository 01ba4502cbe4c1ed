/** Which module and which declaration a name means. */
@Internal
@NullMarked
package org.mwt.dsl.scope;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
