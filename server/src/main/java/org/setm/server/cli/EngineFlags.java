package org.setm.server.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.setm.engine.search.Method;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that choose the engines, and watch them. */
final class EngineFlags {
  @Option(
      names = "--engine",
      paramLabel = "NAME",
      split = ",",
      converter = Name.class,
      order = 16,
      description = "Use only these engines, such as sat, cp-sat or local-search.")
  List<Method> named = new ArrayList<>();

  @Option(
      names = "--verbose",
      order = 17,
      description = "Tell which engines run, why the others decline, and who finds what.")
  boolean verbose;

  boolean areChosen() {
    return !named.isEmpty();
  }

  Set<Method> chosen() {
    return areChosen() ? Set.copyOf(named) : Method.engines();
  }

  static final class Name implements ITypeConverter<Method> {
    @Override
    public Method convert(String text) {
      return Method.engines().stream()
          .filter(engine -> engine.label().equalsIgnoreCase(text.strip()))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "there is no engine `"
                          + text
                          + "`; the engines are "
                          + Method.engines().stream()
                              .map(Method::label)
                              .collect(Collectors.joining(", "))));
    }
  }
}
