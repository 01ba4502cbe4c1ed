/** What an analysis has to say: findings, where they stand, and what shows them. */
@Internal
@NullMarked
package org.mwt.engine.finding;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
