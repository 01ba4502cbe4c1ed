/** What all HTML pages share: their frame, one style sheet, and one way to pan and zoom. */
@Internal
@NullMarked
package org.mwt.engine.picture.page;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
