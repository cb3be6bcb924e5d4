package io.matiz.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.matiz.Leds;
import io.matiz.testing.Frames;
import io.matiz.testing.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The picture effect, as {@code render} shows it. */
class PictureEffectTest {
  @TempDir Path folder;
  private Path flag;

  @BeforeEach
  void draw() throws IOException {
    flag =
        Pictures.png(
            folder.resolve("flag.png"),
            "ff0000 00ff00 0000ff 123456",
            "ffff00 00ffff ff00ff 00ffffff");
  }

  private static Cli attempt(Path file, String words) {
    List<String> args = new ArrayList<>(List.of("render", "picture", "file=" + file));
    args.addAll(List.of(words.split(" ")));
    return Cli.run(args.toArray(String[]::new));
  }

  private static String render(Path file, String words) {
    Cli result = attempt(file, words);
    assertEquals("", result.err());
    return result.out().strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --size 4x2 | ff0000 00ff00 0000ff 123456 ffff00 00ffff ff00ff 000000
      --size 4x2 mode=fill background=navy | ff0000 00ff00 0000ff 123456 ffff00 00ffff ff00ff 000080
      --size 6x2 background=#111 | 111111 ff0000 00ff00 0000ff 123456 111111 111111 ffff00 00ffff ff00ff 111111 111111
      --size 2x2 mode=fill | 00ff00 0000ff 00ffff ff00ff
      --size 2x2 mode=scroll period=4s --start 3s | 123456 ff0000 000000 ffff00
      --size 2x2 mode=scroll period=4s --start 250ms | bf4000 00bf40 bfff40 40bfff
      --pixels 4 period=2s --start 999ms | ff0000 00ff00 0000ff 123456
      --pixels 4 period=2s --start 1s | ffff00 00ffff ff00ff 000000
      --pixels 8 | ff0000 ff0000 00ff00 00ff00 0000ff 0000ff 123456 123456
      --size 4x2 threshold=100 block=9 offset=200 min-value=100% | 000000 ffffff 000000 000000 ffffff ffffff ffffff 000000
      --size 4x2 threshold=100 | 000000 ffffff 000000 000000 ffffff ffffff ffffff 000000
      """)
  void laysThePictureOnTheLeds(String words, String expected) {
    assertEquals(expected, render(flag, words));
  }

  @Test
  void anEvenBlockFromASliderCountsAsTheNextOddOne() throws IOException {
    // The grey is above the mean of its 3 nearest, 67, and below that of its 5 nearest, 142.
    Path row = Pictures.png(folder.resolve("row.png"), "ffffff 323232 646464 323232 ffffff");
    String words = "--pixels 5 threshold=mean offset=0 block=";
    assertEquals("ffffff 000000 ffffff 000000 ffffff", render(row, words + 3));
    assertEquals("ffffff 000000 000000 000000 ffffff", render(row, words + 4));
  }

  @Test
  void aTallPictureScrollsUp() throws IOException {
    Path tall = Pictures.png(folder.resolve("tall.png"), "010000", "020000", "030000");
    assertEquals("020000 030000", render(tall, "--size 1x2 mode=scroll period=3s --start 1s"));
  }

  @Test
  void thresholdsComeBeforeScalingInLinearLight() throws IOException {
    Path halves = Pictures.png(folder.resolve("halves.png"), "505050 909090");
    assertEquals("bcbcbc", render(halves, "--pixels 1 threshold=128"));
  }

  @ParameterizedTest
  @CsvSource({
    "0s, ff0000",
    "99ms, ff0000",
    "100ms, 00ff00",
    "399ms, 00ff00",
    "400ms, ff0000",
    "24h, ff0000"
  })
  void aGifKeepsItsDelays(String start, String expected) throws IOException {
    Path gif =
        Pictures.gif(
            folder.resolve("two.gif"),
            1,
            2,
            i -> i == 0 ? 0xff0000 : 0x00ff00,
            i -> i == 0 ? 10 : 30);
    assertEquals(expected, render(gif, "--pixels 1 --start " + start));
  }

  @Test
  void aConfigsFileIsBesideItAndOnlyTheFirstSceneIsDecoded() throws IOException {
    Files.writeString(folder.resolve("notes.png"), "no picture");
    String config =
        Files.writeString(
                folder.resolve("matiz.toml"),
                """
        effect = { name = "picture", file = "flag.png" }
        preset = [{ name = "later", effect = { name = "picture", file = "notes.png" } }]
        """)
            .toString();
    assertEquals(
        "ff0000 00ff00 0000ff 123456",
        Cli.run("render", "--config", config, "--pixels", "4").out().strip());
    assertTrue(Cli.run("check", "--config", config).err().contains("'notes.png' is not a"));
    Files.delete(flag);
    String error = Cli.run("check", "--config", config).err();
    assertTrue(
        error.contains("matiz.toml, line 1") && error.contains("flag.png: no such file"), error);
  }

  @Test
  void whatIsNoPictureIsAnError() throws IOException {
    Cli result =
        attempt(Files.writeString(folder.resolve("notes.png"), "no picture"), "--pixels 1");
    assertEquals(List.of(2, ""), List.of(result.status(), result.out()));
    assertTrue(result.err().contains("is not a"), result.err());
    assertTrue(attempt(folder.resolve("gone.png"), "--pixels 1").err().contains("no such file"));
  }

  @Test
  void theLibraryShowsAFile() {
    assertEquals(
        "ff0000 00ff00 0000ff 123456", Frames.at(Leds.effect("picture file=" + flag), 4, 0));
  }
}
