package org.mwt.dsl.xtext;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Binder;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.generator.IFilePostProcessor;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.IEncodingProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IGlobalScopeProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.sequencer.IHiddenTokenSequencer;
import org.eclipse.xtext.validation.IDiagnosticConverter;
import org.mwt.dsl.formatting2.CommentSequencer;
import org.mwt.dsl.formatting2.MwtFormatter;
import org.mwt.dsl.generator.MwtGenerator;
import org.mwt.dsl.scoping.MwtGlobalScopeProvider;
import org.mwt.dsl.scoping.MwtScopeProvider;
import org.mwt.dsl.syntax.MwtResource;
import org.mwt.dsl.syntax.NamedFragments;
import org.mwt.dsl.syntax.SyntaxMessages;
import org.mwt.dsl.syntax.TextValues;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.FindingDiagnostic;

/** Binds the language's services. The command line, Maven and the editors all use these. */
public class MwtRuntimeModule extends AbstractMwtRuntimeModule {
  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return MwtResource.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return TextValues.class;
  }

  @Override
  public Class<? extends IFragmentProvider> bindIFragmentProvider() {
    return NamedFragments.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return MwtScopeProvider.class;
  }

  @Override
  public Class<? extends IGlobalScopeProvider> bindIGlobalScopeProvider() {
    return MwtGlobalScopeProvider.class;
  }

  /** Binds the services for which Xtext's module has no method. */
  public void configureMwt(Binder binder) {
    binder.bind(ISyntaxErrorMessageProvider.class).to(SyntaxMessages.class);
    // The validators report an unknown name, with a suggestion, so the linker keeps quiet.
    binder.bind(ILinkingDiagnosticMessageProvider.class).toInstance(context -> null);
    binder.bind(MwtValidator.class).asEagerSingleton();
    binder.bind(Checker.Analysis.class).toInstance(MwtValidator::analyse);
    binder.bind(IDiagnosticConverter.class).to(FindingDiagnostic.Converter.class);
    binder.bind(IFormatter2.class).to(MwtFormatter.class);
    binder.bind(IHiddenTokenSequencer.class).to(CommentSequencer.class);
    binder.bind(IGenerator2.class).to(MwtGenerator.class);
    // Generated files are the same bytes on every system, since some carry checksums of others.
    binder.bind(IFilePostProcessor.class).toInstance((file, content) -> content);
  }

  @Override
  public Class<? extends IEncodingProvider.Runtime> bindRuntimeEncodingProvider() {
    return Utf8.class;
  }

  /** Xtext would write in the system's encoding. */
  public static final class Utf8 extends IEncodingProvider.Runtime {
    public Utf8() {
      setDefaultEncoding(UTF_8.name());
    }
  }
}
