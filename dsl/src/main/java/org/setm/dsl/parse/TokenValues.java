package org.setm.dsl.parse;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Takes the quotes off names and file names. */
public final class TokenValues implements IValueConverterService {
  @Override
  public Object toValue(String text, String rule, @Nullable INode node) {
    if (rule.endsWith("STRING")) {
      return text.substring(1, text.length() - 1);
    }
    return rule.endsWith("Name") ? Names.read(text) : text;
  }

  @Override
  public String toString(Object value, String rule) {
    if (rule.endsWith("STRING")) {
      return "\"" + value + "\"";
    }
    return rule.endsWith("Name") ? Names.write(value.toString()) : value.toString();
  }
}
