/** Lowers assemblies to the engine's blocks, and maps what it finds back to the text. */
@Internal
@NullMarked
package org.mwt.dsl.validation.assembly;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
