package org.mwt.dsl.syntax;

import static java.util.Objects.requireNonNull;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.name.Names;
import java.io.StringReader;
import org.eclipse.xtext.Constants;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.xtext.MwtStandaloneSetup;
import org.mwt.dsl.xtext.parser.antlr.MwtAntlrTokenFileProvider;
import org.mwt.dsl.xtext.parser.antlr.MwtParser;
import org.mwt.dsl.xtext.parser.antlr.internal.InternalMwtLexer;
import org.mwt.dsl.xtext.services.MwtGrammarAccess;

/** Xtext's services for the language. They are set up on first use. */
public final class Language {
  private static final Injector INJECTOR =
      new MwtStandaloneSetup() {
        @Override
        public Injector createInjector() {
          return Guice.createInjector(new Parsing());
        }
      }.createInjectorAndDoEMFRegistration();

  private Language() {}

  static IParseResult parse(String text) {
    return INJECTOR.getInstance(IParser.class).parse(new StringReader(text));
  }

  /** Returns an injector with further services, for the editor. */
  public static Injector with(Module services) {
    requireNonNull(INJECTOR, "the grammar needs EMF's registries to be set up");
    return Guice.createInjector(new Parsing(), services);
  }

  /** Binds only what parsing needs: Xtext's whole runtime module would slow every start. */
  private static final class Parsing extends AbstractModule {
    @Override
    protected void configure() {
      bindConstant()
          .annotatedWith(Names.named(Constants.LANGUAGE_NAME))
          .to("org.mwt.dsl.xtext.Mwt");
      bind(ClassLoader.class).toInstance(Language.class.getClassLoader());
      bind(IGrammarAccess.class).to(MwtGrammarAccess.class);
      bind(IParser.class).to(MwtParser.class);
      bind(Lexer.class)
          .annotatedWith(Names.named(LexerBindings.RUNTIME))
          .to(InternalMwtLexer.class);
      bind(IAntlrTokenFileProvider.class).to(MwtAntlrTokenFileProvider.class);
      bind(ITokenDefProvider.class).to(AntlrTokenDefProvider.class).asEagerSingleton();
      bind(IAstFactory.class).to(DefaultEcoreElementFactory.class);
      bind(ISyntaxErrorMessageProvider.class).toInstance(new SyntaxMessages());
      bind(IValueConverterService.class).toInstance(new Values());
    }
  }

  /** Every value is its text: a string without its quotes, anything else without inner spaces. */
  private static final class Values implements IValueConverterService {
    @Override
    public @Nullable Object toValue(@Nullable String text, String rule, INode node) {
      return text == null
          ? null
          : rule.endsWith("TEXT") ? text.replace("\"", "") : text.replace(" ", "");
    }

    @Override
    public String toString(Object value, String rule) {
      return rule.endsWith("TEXT") ? "\"" + value + "\"" : value.toString();
    }
  }
}
