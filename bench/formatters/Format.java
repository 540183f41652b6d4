import com.google.googlejavaformat.java.JavaFormatterOptions;
import io.spring.javaformat.config.IndentationStyle;
import io.spring.javaformat.config.JavaBaseline;
import io.spring.javaformat.config.JavaFormatConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.jface.text.Document;

/** Usage: Format STYLE FOLDER. Formats each file in place, and deletes those that the tool rejects. */
public class Format {

    interface Tool {
        String format(String source) throws Exception;
    }

    public static void main(String[] args) throws Exception {
        Tool tool = switch (args[0]) {
            case "google" -> google(JavaFormatterOptions.Style.GOOGLE);
            case "aosp" -> google(JavaFormatterOptions.Style.AOSP);
            case "spring" -> spring(IndentationStyle.TABS);
            case "spring-spaces" -> spring(IndentationStyle.SPACES);
            default -> throw new IllegalArgumentException("Unknown style: " + args[0]);
        };
        try (Stream<Path> files = Files.list(Path.of(args[1]))) {
            for (Path file : files.toList()) {
                try {
                    Files.writeString(file, tool.format(Files.readString(file)));
                } catch (Exception | AssertionError rejected) {
                    Files.delete(file);
                }
            }
        }
    }

    /** As on its command line: also sorts imports, removes unused ones, and splits long strings. */
    static Tool google(JavaFormatterOptions.Style style) {
        var options = JavaFormatterOptions.builder().style(style).build();
        return new com.google.googlejavaformat.java.Formatter(options)::formatSourceAndFixImports;
    }

    static Tool spring(IndentationStyle indentation) {
        var config = JavaFormatConfig.of(JavaBaseline.V17, indentation);
        var formatter = new io.spring.javaformat.formatter.Formatter(config);
        return source -> {
            var document = new Document(source);
            formatter.format(source).apply(document);
            return document.get();
        };
    }
}
