/** Point sets, tables, drawings and the report, from checked files. */
@Internal
@NullMarked
package org.mwt.dsl.generator;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
