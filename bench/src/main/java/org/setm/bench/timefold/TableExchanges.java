package org.setm.bench.timefold;

import java.util.Objects;
import java.util.Random;

/**
 * A party joins another table, most often that of a party it likes, and the two tables trade
 * further parties so that the one it joins is just full. This is a swap of sub-pillars, drawn only
 * among those that fit.
 */
public final class TableExchanges extends RandomMoves<Wedding> {
  private static final int TRIES = 12;

  @Override
  Reassignment<Wedding> draw(Wedding wedding, Random random) {
    Party mover;
    Party host;
    if (wedding.ties.isEmpty() || random.nextInt(5) == 0) {
      mover = any(wedding.parties, random);
      host = any(wedding.parties, random);
    } else {
      Wedding.Tie tie = any(wedding.ties, random);
      mover = wedding.parties.get(tie.one());
      host = wedding.parties.get(tie.other());
    }
    Table from = Objects.requireNonNull(mover.table);
    Table to = Objects.requireNonNull(host.table);
    Reassignment<Wedding> move = new Reassignment<>("table");
    int free = Table.SEATS - to.guests();
    for (int tries = from == to ? 0 : TRIES; tries > 0; tries--) {
      // Bit masks over each table's parties. Few go along with the mover.
      int half = random.nextInt();
      int going = (half & random.nextInt()) | bit(from, mover);
      int coming = random.nextInt() & ~bit(to, host);
      if (guests(from, going) - guests(to, coming) == free) {
        send(move, from, going, to);
        send(move, to, coming, from);
        break;
      }
    }
    return move;
  }

  private static int bit(Table table, Party party) {
    return 1 << table.parties.indexOf(party);
  }

  private static int guests(Table table, int chosen) {
    int guests = 0;
    for (int i = 0; i < table.parties.size(); i++) {
      guests += (chosen >> i & 1) * table.parties.get(i).size();
    }
    return guests;
  }

  private static void send(Reassignment<Wedding> move, Table from, int chosen, Table to) {
    for (int i = 0; i < from.parties.size(); i++) {
      Party party = from.parties.get(i);
      if ((chosen >> i & 1) == 1) {
        move.add(party, () -> party.table = to);
      }
    }
  }
}
