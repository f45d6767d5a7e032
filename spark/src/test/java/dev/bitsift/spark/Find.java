package dev.bitsift.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bitsift.cli.Main;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs the command line's {@code find} with a read's options. */
final class Find {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<List<String>, List<String>> KNOWN = new HashMap<>();

    private Find() {}

    /** One line for each match, as {@link LocalSpark#lines} gives a row whose extract is in hex. */
    static List<String> lines(Map<String, String> options, Path file) throws IOException, InterruptedException {
        List<String> command = command(options, file);
        if (!KNOWN.containsKey(command)) {
            Process find = new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(find.getInputStream().readAllBytes(), UTF_8);
            assertThat(find.waitFor()).as(output).isZero();
            List<String> lines = new ArrayList<>();
            for (String line : output.lines().toList()) {
                lines.add(line(JSON.readTree(line)));
            }
            KNOWN.put(command, lines);
        }
        return KNOWN.get(command);
    }

    private static List<String> command(Map<String, String> options, Path file) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-cp"));
        command.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName(), "find", "--json"));
        options.forEach((name, value) -> {
            String flag = "--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
            if (name.equals("pattern")) {
                List.of(value.split(";")).forEach(pattern -> command.addAll(List.of("-e", pattern)));
            } else {
                command.addAll(value.equals("true") ? List.of(flag) : List.of(flag, value));
            }
        });
        command.add(file.toString());
        return command;
    }

    private static String line(JsonNode match) {
        List<String> columns = new ArrayList<>();
        for (String name : List.of("file", "offset", "pattern", "inverted", "errors", "mirrored", "rotation")) {
            if (match.has(name)) {
                columns.add(match.get(name).asText());
            }
        }
        if (match.has("extract")) {
            String digits = match.get("extract").asText();
            columns.add(digits + "0".repeat(digits.length() % 2));
        }
        return "file:" + String.join(" ", columns);
    }
}
