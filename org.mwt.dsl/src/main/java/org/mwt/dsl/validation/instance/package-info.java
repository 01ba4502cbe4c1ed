/** Formulas and instances in the language. */
@Internal
@NullMarked
package org.mwt.dsl.validation.instance;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
