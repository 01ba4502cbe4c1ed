package org.mwt.dsl.xtext;

import com.google.inject.Injector;

/** Sets the language up in a plain Java program, and registers it with EMF. */
public class MwtStandaloneSetup extends MwtStandaloneSetupGenerated {
  public static void doSetup() {
    new MwtStandaloneSetup().createInjectorAndDoEMFRegistration();
  }

  /**
   * Guice's generated classes would slow every start, and make Java 24 and later print warnings.
   */
  @Override
  public Injector createInjector() {
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    System.getProperties().putIfAbsent("guice_include_stack_traces", "OFF");
    return super.createInjector();
  }
}
