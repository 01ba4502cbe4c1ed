/** Formulas and assignments: their files, their normal form, and a SAT solver. */
@Internal
@NullMarked
package org.mwt.engine.formula;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
