/** What every part of the engine shares. */
@Internal
@NullMarked
package org.mwt.engine;

import org.jspecify.annotations.NullMarked;
