package org.mwt.dsl.ide;

import com.google.inject.Injector;
import com.google.inject.name.Names;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.LexerIdeBindings;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElement;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;
import org.mwt.dsl.syntax.Language;
import org.mwt.dsl.xtext.ide.contentassist.antlr.MwtParser;
import org.mwt.dsl.xtext.ide.contentassist.antlr.internal.InternalMwtLexer;
import org.mwt.engine.geometry.Heading;

/**
 * What the grammar allows after some text, by Xtext's content-assist parser.
 *
 * @param keywords each as {@code Rule.word}
 * @param features each as {@code Rule.feature}
 */
record Expectation(Set<String> keywords, Set<String> features) {
  private static final Injector SERVICES =
      Language.service(Injector.class)
          .createChildInjector(
              binder -> {
                binder
                    .bind(Lexer.class)
                    .annotatedWith(Names.named(LexerIdeBindings.CONTENT_ASSIST))
                    .to(InternalMwtLexer.class);
                binder.bind(IContentAssistParser.class).to(MwtParser.class);
              });

  static Expectation after(String text) {
    Set<AbstractElement> elements = new LinkedHashSet<>();
    Collection<FollowElement> follow =
        SERVICES.getInstance(MwtParser.class).getFollowElements(text, false);
    SERVICES.getInstance(FollowElementComputer.class).computeFollowElements(follow, elements);
    Expectation expected = new Expectation(new TreeSet<>(), new TreeSet<>());
    for (AbstractElement element : elements) {
      // The call of the entry rule stands in no rule.
      String rule =
          element.eContainer() == null ? "" : GrammarUtil.containingRule(element).getName();
      if (element instanceof Keyword keyword
          && !Set.of("Name", "Word", "GadgetName").contains(rule)
          && Character.isLetter(keyword.getValue().charAt(0))) {
        expected.keywords.add(rule + "." + keyword.getValue());
      } else if (element instanceof Assignment assignment) {
        expected.features.add(rule + "." + assignment.getFeature());
      }
    }
    if (expected.any("PoseLiteral.heading")) {
      Arrays.stream(Heading.values())
          .forEach(heading -> expected.keywords.add("Direction." + heading));
    }
    return expected;
  }

  boolean any(String... wanted) {
    return Arrays.stream(wanted).anyMatch(features::contains);
  }
}
