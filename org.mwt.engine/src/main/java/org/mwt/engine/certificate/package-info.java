/**
 * Certificates of a table or of the whole proof. Their checker, Check.java, is a resource of this
 * package, and shares no code with the engine.
 */
@Internal
@NullMarked
package org.mwt.engine.certificate;

import org.jspecify.annotations.NullMarked;
import org.mwt.engine.Internal;
