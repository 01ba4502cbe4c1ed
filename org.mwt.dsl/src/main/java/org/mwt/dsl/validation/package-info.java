/** What every validator stands on: names, exact arithmetic, claims, caching and reporting. */
@Internal
@NullMarked
package org.mwt.dsl.validation;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
