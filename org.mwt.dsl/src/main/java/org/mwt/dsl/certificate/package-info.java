/** The folder that holds a proof's reports and its certificate. */
@Internal
@NullMarked
package org.mwt.dsl.certificate;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
