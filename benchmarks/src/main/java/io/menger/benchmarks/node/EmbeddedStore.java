package io.menger.benchmarks.node;

import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/**
 * A candidate for a node's log, set up for speed: writes in batches, no sync of its own, and the
 * oldest dropped in bulk. The libraries are found by name, so that no build needs their 100 MB.
 */
@FunctionalInterface
interface EmbeddedStore {
  int BATCH = 64;
  int DROPPED_AT_ONCE = 4096;
  int KEPT = 8 * DROPPED_AT_ONCE;

  void append(long number, byte[] payload) throws Exception;

  static EmbeddedStore open(String kind, Path folder) throws Exception {
    return switch (kind) {
      case "none" -> (number, payload) -> {};
      case "files" -> files(folder);
      case "SQLite" -> sqlite(folder);
      case "MVStore" -> mvStore(folder);
      case "RocksDB" -> rocksDb(folder);
      default -> throw new IllegalArgumentException("there is no store " + kind);
    };
  }

  /** Checksummed records in a row of files, as a node's own log has them. */
  private static EmbeddedStore files(Path folder) {
    ByteBuffer batch = ByteBuffer.allocate(1 << 18);
    Deque<FileChannel> open = new ArrayDeque<>();
    return (number, payload) -> {
      if (number % DROPPED_AT_ONCE == 1) {
        open.add(
            FileChannel.open(
                folder.resolve("" + number), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        if (Files.deleteIfExists(folder.resolve("" + (number - KEPT)))) {
          open.remove().close();
        }
      }
      CRC32C sum = new CRC32C();
      sum.update(payload);
      batch.putInt(payload.length).putInt((int) sum.getValue()).put(payload);
      if (number % BATCH == 0) {
        open.getLast().write(batch.flip());
        batch.clear();
      }
    };
  }

  private static EmbeddedStore sqlite(Path folder) throws SQLException {
    Connection db = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("log"));
    try (Statement setUp = db.createStatement()) {
      for (String pragma :
          List.of(
              "page_size=32768",
              "locking_mode=exclusive",
              "journal_mode=wal",
              "synchronous=normal")) {
        setUp.execute("pragma " + pragma);
      }
      setUp.execute("create table log(number integer primary key, payload blob)");
    }
    db.setAutoCommit(false);
    PreparedStatement insert = db.prepareStatement("insert into log values(?, ?)");
    PreparedStatement drop = db.prepareStatement("delete from log where number < ?");
    return (number, payload) -> {
      insert.setLong(1, number);
      insert.setBytes(2, payload);
      insert.addBatch();
      if (number % DROPPED_AT_ONCE == 0) {
        drop.setLong(1, number - KEPT);
        drop.executeUpdate();
      }
      if (number % BATCH == 0) {
        insert.executeBatch();
        db.commit();
      }
    };
  }

  private static EmbeddedStore mvStore(Path folder) throws ReflectiveOperationException {
    Class<?> type = Class.forName("org.h2.mvstore.MVStore");
    Object store =
        type.getMethod("open", String.class).invoke(null, folder.resolve("log").toString());
    @SuppressWarnings("unchecked") // An MVMap is a Map of whatever is put into it.
    Map<Long, byte[]> log =
        (Map<Long, byte[]>) type.getMethod("openMap", String.class).invoke(store, "log");
    return (number, payload) -> {
      log.put(number, payload);
      log.remove(number - KEPT);
    };
  }

  private static EmbeddedStore rocksDb(Path folder) throws ReflectiveOperationException {
    Class<?> dbType = Class.forName("org.rocksdb.RocksDB");
    dbType.getMethod("loadLibrary").invoke(null);
    Object options = create("Options");
    Class<?> compression = Class.forName("org.rocksdb.CompressionType");
    options.getClass().getMethod("setCreateIfMissing", boolean.class).invoke(options, true);
    options.getClass().getMethod("setWriteBufferSize", long.class).invoke(options, 16L << 20);
    options
        .getClass()
        .getMethod("setCompressionType", compression)
        .invoke(options, compression.getField("NO_COMPRESSION").get(null));
    Object db =
        dbType
            .getMethod("open", options.getClass(), String.class)
            .invoke(null, options, folder.toString());
    Object batch = create("WriteBatch");
    Object unsynced = create("WriteOptions");
    Method put = batch.getClass().getMethod("put", byte[].class, byte[].class);
    Method drop = batch.getClass().getMethod("deleteRange", byte[].class, byte[].class);
    Method clear = batch.getClass().getMethod("clear");
    Method write = dbType.getMethod("write", unsynced.getClass(), batch.getClass());
    return (number, payload) -> {
      put.invoke(batch, key(number), payload);
      if (number % DROPPED_AT_ONCE == 0 && number > KEPT) {
        drop.invoke(batch, key(0), key(number - KEPT));
      }
      if (number % BATCH == 0) {
        write.invoke(db, unsynced, batch);
        clear.invoke(batch);
      }
    };
  }

  private static Object create(String rocksClass) throws ReflectiveOperationException {
    return Class.forName("org.rocksdb." + rocksClass).getConstructor().newInstance();
  }

  private static byte[] key(long number) {
    return ByteBuffer.allocate(Long.BYTES).putLong(number).array();
  }
}
