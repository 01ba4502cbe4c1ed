/** The language server: the workspace and the editor services, in the protocol's terms. */
@Internal
@NullMarked
package org.mwt.dsl.ide.lsp;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
