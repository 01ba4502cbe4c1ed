/** What the Generic Editor needs to edit the language. */
@Internal
@NullMarked
package org.mwt.dsl.ui.editor;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
