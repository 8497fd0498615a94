package org.setm.dsl.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch whose later lines are indented from the line on which it starts: a statement, a pair of
 * brackets, a quantifier, a {@code let}, or a part of an {@code if}.
 */
final class Block {
  private static final int STEP = 2;
  private static final int UNTIL_CLOSED = Integer.MAX_VALUE;

  private final @Nullable Block outer;
  private final Piece opener;
  private final int end;

  /** For a branch that starts a line, the block of its {@code if}. Else this block. */
  private Block head = this;

  /** Whether {@code then} and {@code else} are not indented from the line of this {@code if}. */
  private boolean flush;

  /** Whether this is a bracket with its first item on the same line. */
  private boolean itemBeside;

  /** The least column at which the author started a line in it. */
  private int oldMargin = Integer.MAX_VALUE;

  private boolean literal;

  private Block(@Nullable Block outer, Piece opener, int end) {
    this.outer = outer;
    this.opener = opener;
    this.end = end;
  }

  /** Tells each piece the innermost block that it stands in. */
  static void assign(List<Piece> pieces) {
    Block open = null;
    Piece previous = null;
    for (Piece piece : pieces) {
      while (open != null && open.end <= piece.offset) {
        open = open.outer;
      }
      piece.block = open;
      if (piece.isComment()) {
        if (open != null && previous != null && previous.is("then") && piece.endsLine) {
          open.head.flush |= !previous.startsLine;
        }
        continue;
      }
      open = open == null ? new Block(null, piece, UNTIL_CLOSED) : open.after(previous, piece);
      previous = piece;
    }
    for (int i = 1; i < pieces.size(); i++) {
      Block block = pieces.get(i).block;
      if (block != null && block.opener == pieces.get(i - 1) && block.opener.role == Role.OPEN) {
        block.itemBeside = !block.opener.endsLine && !pieces.get(i).isTrailingComment();
      }
    }
  }

  /** The column of a piece that starts a line in this block, before any padding. */
  int indentOf(Piece piece) {
    if (piece.role == Role.CLOSE) {
      return opener.indent;
    } else if (piece.is("then") || piece.is("else")) {
      return head.opener.indent + (head.flush ? 0 : STEP);
    } else if (isAlignedWithBracket()) {
      return opener.column + 1;
    }
    return Math.min(opener.indent + STEP, itemBeside ? opener.column + 1 : Integer.MAX_VALUE);
  }

  /** How far from the margin of this block the author started a line with a piece. */
  int oldPaddingOf(Piece piece) {
    return piece.oldColumn - (isAlignedWithBracket() ? opener.oldColumn + 1 : oldMargin);
  }

  /** Whether this is a list or a set, written out. */
  boolean isLiteral() {
    return literal;
  }

  private boolean isAlignedWithBracket() {
    return itemBeside && oldMargin > opener.oldColumn && oldMargin != Integer.MAX_VALUE;
  }

  /** The innermost block after one more token of this one. */
  private @Nullable Block after(@Nullable Piece previous, Piece token) {
    if (token.is(";") || token.role == Role.CLOSE) {
      return outer;
    }
    if (token.startsLine) {
      oldMargin = Math.min(oldMargin, token.oldColumn);
    }
    if (token.is("then") || token.is("else")) {
      head.flush |= token.is("then") && token.endsLine && !token.startsLine;
      Block branch = new Block(outer, token.startsLine ? token : opener, end);
      branch.head = head;
      return branch;
    } else if (token.role == Role.OPEN) {
      Block brackets = new Block(this, token, UNTIL_CLOSED);
      brackets.literal =
          token.is("{") || (token.is("[") && previous != null && !previous.role.endsOperand());
      return brackets;
    } else if (token.reach > 0) {
      Block expression = new Block(this, token, token.reach);
      expression.flush =
          token.startsLine || (previous != null && previous.is("else") && previous.startsLine);
      return expression;
    }
    return this;
  }
}
