/** The formatter, which the editors, {@code mwt format} and the serializer share. */
@Internal
@NullMarked
package org.mwt.dsl.formatting2;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
