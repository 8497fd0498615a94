package org.setm.dsl.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.parse.ParsedText;

/** Reads the tokens and comments of a text off its tree, which knows the role of each. */
final class Pieces {
  private static final Pattern LINE_ENDING = Pattern.compile("\r\n|\r|\n");

  private final String text;
  private final List<Piece> pieces = new ArrayList<>();
  private @Nullable String lineEnding;

  Pieces(ParsedText parsed) {
    text = parsed.text();
    int offset = 0;
    int column = 0;
    int breaks = 0;
    boolean afterOperand = false;
    for (ILeafNode leaf : parsed.getRootNode().getLeafNodes()) {
      String written = text.substring(offset, offset + leaf.getTotalLength());
      if (written.isEmpty() || (leaf.isHidden() && !written.startsWith("/"))) {
        breaks += countBreaks(written);
      } else {
        Role role = roleOf(leaf, written, afterOperand);
        int reach =
            role == Role.BINDING || written.equals("if") ? leaf.getParent().getTotalEndOffset() : 0;
        pieces.add(new Piece(written.stripTrailing(), role, offset, reach, breaks, column));
        breaks = 0;
        afterOperand = role == Role.COMMENT ? afterOperand : role.endsOperand();
      }
      offset += written.length();
      column = Columns.after(column, written);
    }
  }

  List<Piece> all() {
    return pieces;
  }

  /** The first line ending outside comments, else the first inside one, else a line feed. */
  String lineEnding() {
    if (lineEnding != null) {
      return lineEnding;
    }
    Matcher any = LINE_ENDING.matcher(text);
    return any.find() ? any.group() : "\n";
  }

  private int countBreaks(String space) {
    int breaks = 0;
    for (Matcher found = LINE_ENDING.matcher(space); found.find(); breaks++) {
      if (lineEnding == null) {
        lineEnding = found.group();
      }
    }
    return breaks;
  }

  private static Role roleOf(ILeafNode leaf, String written, boolean afterOperand) {
    if (leaf.isHidden()) {
      return Role.COMMENT;
    }
    if (!(leaf.getGrammarElement() instanceof Keyword keyword)) {
      return Role.ATOM;
    }
    String rule = GrammarUtil.containingRule(keyword).getName();
    return switch (written) {
      case "(", "[", "{" -> Role.OPEN;
      case ")", "]", "}" -> Role.CLOSE;
      case "|" -> afterOperand ? Role.CLOSE : Role.OPEN;
      case ",", ":", ";" -> Role.PUNCTUATION;
      case ".." -> Role.RANGE;
      case "." -> rule.equals("Number") ? Role.DECIMAL_POINT : Role.FIELD_DOT;
      case "-", "−", "¬" -> afterOperand ? Role.WORD : Role.PREFIX;
      case "forall", "∀", "exists", "∃", "let" -> Role.BINDING;
      case "true", "false", "∅" -> Role.ATOM;
      case "union", "inter" -> afterOperand ? Role.WORD : Role.ATOM;
      default -> rule.equals("Name") ? Role.ATOM : Role.WORD;
    };
  }
}
