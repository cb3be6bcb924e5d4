package io.matiz.cli;

import io.matiz.config.Config;
import io.matiz.document.TomlText;
import io.matiz.output.board.Board;
import io.matiz.output.pi4j.Drivers;
import io.matiz.output.spec.OutputSpec;
import io.matiz.thread.Daemon;
import java.util.List;

/** Has other cores load what a run needs, while this one reads the command line. */
final class Warmup implements AutoCloseable {
  private final Thread tables;

  Warmup(boolean readsToml) {
    tables = Daemon.start("warm-up", Warmup::buildTables);
    Daemon.start("warm-up", () -> loadLibraries(readsToml));
  }

  /** Call it before using the tables: two threads that initialise the same classes can deadlock. */
  @Override
  public void close() {
    try {
      tables.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void buildTables() {
    Config.DEFAULT.withOutputs(List.of(OutputSpec.parse("mock")));
  }

  private static void loadLibraries(boolean readsToml) {
    if (readsToml) {
      TomlText.parse("[table]\nkey = \"text\"", "the warm-up");
    }
    if (!Board.local().name().isEmpty()) {
      Drivers.preload();
    }
  }
}
