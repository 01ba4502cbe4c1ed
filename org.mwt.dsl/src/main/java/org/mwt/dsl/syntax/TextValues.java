package org.mwt.dsl.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Every value is its text: a string without its quotes, anything else without inner spaces. */
public final class TextValues implements IValueConverterService {
  @Override
  public @Nullable Object toValue(@Nullable String text, String rule, INode node) {
    return text == null ? null : text.replace(rule.endsWith("TEXT") ? "\"" : " ", "");
  }

  @Override
  public String toString(Object value, String rule) {
    return rule.endsWith("TEXT") ? "\"" + value + "\"" : value.toString();
  }
}
