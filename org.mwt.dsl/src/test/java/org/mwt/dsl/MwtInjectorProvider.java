package org.mwt.dsl;

import com.google.inject.Injector;
import org.eclipse.xtext.testing.IInjectorProvider;
import org.mwt.dsl.xtext.MwtStandaloneSetup;

/** Sets the language up for the tests, as any program would. */
public final class MwtInjectorProvider implements IInjectorProvider {
  private static final Injector INJECTOR =
      new MwtStandaloneSetup().createInjectorAndDoEMFRegistration();

  @Override
  public Injector getInjector() {
    return INJECTOR;
  }
}
