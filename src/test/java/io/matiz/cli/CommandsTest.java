package io.matiz.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rnu                           | unknown command 'rnu'; did you mean 'run'?
          help run                      | use 'matiz --help' or 'matiz COMMAND --help'
          run --brightnes 5%            | did you mean '--brightness'?
          run --fps                     | Missing required parameter
          run --fps 1001                | --fps: '1001' is not a whole number from 1 to 1000
          run --brightness 50           | did you mean 50%?
          run --for 5                   | did you mean 5s?
          run hue-swep                  | did you mean 'hue-sweep'?
          run fade form=red             | fade: unknown key 'form'; did you mean 'from'?
          run fade from=rde             | fade: from: 'rde' is not a colour: did you mean 'red'?
          run fade easing=fast          | use one of: linear, ease
          run solid red                 | write KEY=VALUE
          run --output mock:pixles=3    | did you mean 'pixels'?
          render --pixels 100001        | from 1 to 100000
          render --format jpg           | use one of: hex, png, gif
          render --format png --frames 999999 | use fewer frames
          convert red --to lab          | --to: 'lab' is not a choice
          convert red @colours          | '@colours' is not a colour
          """)
  void wrongInputExitsWithTwoAndOneLine(String words, String hint) {
    Cli result = Cli.run(words.split(" "));
    assertEquals(2, result.status());
    assertEquals("", result.out());
    assertEquals(1, result.err().lines().count(), result.err());
    assertTrue(result.err().contains(hint), result.err());
  }

  @Test
  void everyCommandHasHelpAndTheVersion() {
    for (String command : Main.commands(Console.system()).getSubcommands().keySet()) {
      assertTrue(Cli.run(command, "--help").out().startsWith("Usage: matiz " + command));
      assertTrue(Cli.run(command, "--version").out().matches("matiz \\d+\\.\\d+\\.\\d+\\R"));
    }
    assertTrue(Cli.run("run", "--help").out().contains("max-current"));
  }

  @Test
  void effectsAsJson() throws IOException {
    JsonNode sweep = Cli.run("effects", "--json").json().get(1);
    assertEquals("hue-sweep", sweep.get("name").asText());
    assertEquals("10s", sweep.at("/parameters/0/default").asText());
  }

  @Test
  void runPrintsItsStatsAsOneLine() throws IOException {
    Cli result =
        Cli.run("run", "--for", "50ms", "--stats", "--output", "mock:pixels=3", "--output", "mock");
    assertEquals(1, result.out().lines().count());
    JsonNode stats = result.json();
    assertTrue(stats.get("frames").asInt() >= 1 && stats.has("drops") && stats.has("lateness"));
    assertEquals(60, stats.at("/outputs/1/pixels").asInt());
  }
}
