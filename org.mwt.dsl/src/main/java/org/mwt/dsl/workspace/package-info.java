/** The one service behind the command line, Maven, Eclipse and the language server. */
@Internal
@NullMarked
package org.mwt.dsl.workspace;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
