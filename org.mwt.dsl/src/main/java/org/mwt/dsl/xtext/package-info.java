/** The language's setup, and the module that binds its services. The build generates the rest. */
@NullMarked
package org.mwt.dsl.xtext;

import org.jspecify.annotations.NullMarked;
