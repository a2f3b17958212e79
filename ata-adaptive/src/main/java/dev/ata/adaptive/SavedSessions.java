package dev.ata.adaptive;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.zip.CRC32;

/**
 * A session as bytes, with a checksum that also covers the bank's ids. Their number depends on the
 * number of answers alone, so it tells nothing else.
 */
final class SavedSessions {
  private static final byte FORMAT = 1;

  private SavedSessions() {}

  static byte[] write(Session session, ItemPool pool) {
    ByteBuffer bytes =
        ByteBuffer.allocate(
            1 + Long.BYTES + Integer.BYTES * (5 + 2 * session.items.length + pool.maxLength));
    bytes
        .putInt(0)
        .put(FORMAT)
        .putLong(session.seed)
        .putInt(session.next)
        .putInt(session.fallbacks())
        .putInt(session.items.length)
        .putInt(session.shadow.length);
    bytes.asIntBuffer().put(session.items).put(session.scores).put(session.shadow);
    return bytes.putInt(0, checksum(bytes.array(), pool)).array();
  }

  private static int checksum(byte[] saved, ItemPool pool) {
    var sum = new CRC32();
    sum.update(saved, Integer.BYTES, saved.length - Integer.BYTES);
    return (int) sum.getValue() ^ pool.hashOfIds;
  }

  static Session read(AdaptiveTest test, byte[] saved) {
    ItemPool pool = test.pool;
    ByteBuffer bytes = ByteBuffer.wrap(saved);
    require(
        saved.length >= 1 + Long.BYTES + 5 * Integer.BYTES
            && bytes.getInt() == checksum(saved, pool)
            && bytes.get() == FORMAT);
    long seed = bytes.getLong();
    int next = bytes.getInt();
    int fallbacks = bytes.getInt();
    int answers = bytes.getInt();
    int length = bytes.getInt();
    require(
        0 <= answers
            && answers <= length
            && length <= pool.maxLength
            && bytes.remaining() == Integer.BYTES * (2L * answers + pool.maxLength));
    int[] items = new int[answers];
    int[] scores = new int[answers];
    int[] shadow = new int[length];
    bytes.asIntBuffer().get(items).get(scores).get(shadow);
    var free = new BitSet();
    for (int item : shadow) {
      require(item >= 0 && item < pool.bank.size());
      free.set(item);
    }
    require(pool.value(new int[0], shadow) > Double.NEGATIVE_INFINITY);
    for (int position = 0; position < answers; position++) {
      require(
          items[position] >= 0
              && free.get(items[position])
              && scores[position] >= 0
              && scores[position] <= pool.response(items[position]).maxScore());
      free.clear(items[position]);
    }
    require(free.isEmpty() ? next == -1 : next >= 0 && free.get(next));
    return new Session(
        test, seed, items, scores, pool.estimate(items, scores), shadow, next, fallbacks);
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new InputException(
          Location.NONE,
          "this is no saved session of this test. Resume it with the specification and the bank that it began with.");
    }
  }
}
