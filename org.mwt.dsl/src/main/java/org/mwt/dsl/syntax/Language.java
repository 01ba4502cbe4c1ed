package org.mwt.dsl.syntax;

import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.mwt.dsl.xtext.MwtStandaloneSetup;

/**
 * Xtext's services for the language. They are set up on first use, unless a program has done so.
 */
public final class Language {
  private static final IResourceServiceProvider SERVICES = services();

  private Language() {}

  private static IResourceServiceProvider services() {
    URI any = URI.createURI("any.mwt");
    IResourceServiceProvider.Registry registry = IResourceServiceProvider.Registry.INSTANCE;
    if (registry.getResourceServiceProvider(any) == null) {
      MwtStandaloneSetup.doSetup();
    }
    return registry.getResourceServiceProvider(any);
  }

  public static <T> T service(Class<T> type) {
    return SERVICES.get(type);
  }
}
