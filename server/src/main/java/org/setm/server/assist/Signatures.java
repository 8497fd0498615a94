package org.setm.server.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.setm.dsl.parse.Names;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Builtin;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.scope.Sentence;
import org.setm.dsl.source.Source;
import org.setm.server.editor.Headlines;
import org.setm.server.editor.ReservedCalls;

/**
 * The ways to call the function whose brackets the cursor is in.
 *
 * @param active the first form that takes as many arguments as are written
 * @param documentation plain text
 */
public record Signatures(List<Form> forms, int active, String documentation) {
  /** {@code active} is the parameter that the cursor's argument is for. */
  public record Form(String function, List<String> parameters, int active) {
    public String label() {
      return function + "(" + String.join(", ", parameters) + ")";
    }

    /** Where a parameter starts in the label. */
    public int startOf(int parameter) {
      return function.length()
          + 1
          + parameters.stream().limit(parameter).mapToInt(name -> name.length() + 2).sum();
    }
  }

  public static Optional<Signatures> at(Symbols symbols, int offset) {
    Source source = symbols.source();
    Sentence sentence =
        Sentence.of(source, Word.of(source.text())).stream()
            .filter(one -> one.at(0).start() < offset)
            .reduce((earlier, later) -> later)
            .orElse(new Sentence(List.of()));
    int index = (int) sentence.words().stream().filter(word -> word.start() < offset).count();
    if (sentence.at(index - 1).is(";")) {
      return Optional.empty();
    }
    for (int bracket = sentence.opening(index); bracket > 0; bracket = sentence.opening(bracket)) {
      Optional<Signatures> found =
          sentence.at(bracket).is("(")
              ? ofCall(symbols, sentence, bracket, index)
              : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Optional<Signatures> ofCall(
      Symbols symbols, Sentence sentence, int bracket, int index) {
    Word callee = sentence.at(bracket - 1);
    int argument = sentence.itemsBefore(bracket, index);
    int written = 1 + Math.max(argument, sentence.itemsBefore(bracket, sentence.after(bracket)));
    Symbols.Occurrence call =
        symbols
            .occurrenceAt(callee.start())
            .filter(one -> callee.isName() && one.role() == Symbols.Role.CALL)
            .orElse(null);
    Symbol def = call == null ? null : call.symbol();
    if (def != null && def.kind() == Symbol.Kind.DEF) {
      return Optional.of(
          of(
              Names.write(def.name()),
              List.of(def.parameters().stream().map(Names::write).toList()),
              def.documentation(),
              argument,
              written));
    }
    Optional<Builtin> builtin =
        call == null ? ReservedCalls.at(sentence, bracket - 1) : call.builtin();
    return builtin.map(
        one -> of(one.word(), one.parameters(), Headlines.documentation(one), argument, written));
  }

  private static Signatures of(
      String function, List<List<String>> lists, String documentation, int argument, int written) {
    List<Form> forms =
        lists.stream()
            .map(
                list ->
                    new Form(
                        function,
                        list,
                        list.contains("...") ? Math.min(argument, list.size() - 1) : argument))
            .toList();
    int active =
        IntStream.range(0, lists.size())
            .filter(i -> lists.get(i).size() >= written || lists.get(i).contains("..."))
            .findFirst()
            .orElse(0);
    return new Signatures(forms, active, documentation);
  }
}
