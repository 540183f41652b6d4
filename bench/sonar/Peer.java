import java.io.File;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sonar.api.batch.fs.InputFile;
import org.sonar.java.AnalysisProgress;
import org.sonar.java.SonarComponents;
import org.sonar.java.checks.spring.DirectBeanMethodInvocationWithoutProxyCheck;
import org.sonar.java.model.JParserConfig;
import org.sonar.java.model.VisitorsBridge;
import org.sonar.plugins.java.api.JavaFileScannerContext;
import org.sonar.plugins.java.api.semantic.Sema;
import org.sonar.plugins.java.api.tree.CompilationUnitTree;
import org.sonar.plugins.java.api.tree.Tree;

/** Runs sonar-java's batch parser and the rule S6838 alone over a folder, with no server or scanner. */
public class Peer extends VisitorsBridge {
    private static final long BATCH_BYTES = 500_000;
    /** The rule needs Spring's annotations resolved. */
    private static final List<File> LIBRARIES =
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .filter(jar -> jar.contains("springframework"))
                    .map(File::new)
                    .toList();

    Peer() {
        super(List.of(new DirectBeanMethodInvocationWithoutProxyCheck()), LIBRARIES, null,
                JParserConfig.MAXIMUM_SUPPORTED_JAVA_VERSION);
    }

    public static void main(String[] args) throws Exception {
        var peer = new Peer();
        var batch = new ArrayList<InputFile>();
        long bytes = 0;
        try (var paths = Files.walk(Path.of(""))) {
            for (Path path : paths.filter(Peer::isSource).sorted().toList()) {
                batch.add(inputFile(path));
                if ((bytes += Files.size(path)) < BATCH_BYTES) continue;
                peer.scan(batch);
                batch.clear();
                bytes = 0;
            }
        }
        peer.scan(batch);
    }

    private static boolean isSource(Path path) {
        return path.toString().endsWith(".java") && !path.endsWith("module-info.java");
    }

    private void scan(List<InputFile> batch) {
        var parser = JParserConfig.Mode.BATCH.create(javaVersion, LIBRARIES);
        parser.parse(batch, () -> false, new AnalysisProgress(batch.size()), (file, result) -> {
            setCurrentFile(file);
            try {
                visitFile(result.get(), false);
            } catch (Exception failure) {
                System.err.println(file + ": " + failure);
            }
        });
    }

    @Override
    protected JavaFileScannerContext createScannerContext(
            CompilationUnitTree tree, Sema model, SonarComponents components, boolean isParsed) {
        return standIn(JavaFileScannerContext.class, (self, method, args) -> switch (method.getName()) {
            case "getTree" -> tree;
            case "getSemanticModel" -> model;
            case "reportIssue" -> {
                System.out.println(currentFile + ":" + ((Tree) args[1]).firstToken().range().start().line());
                yield null;
            }
            default -> throw new UnsupportedOperationException(method.getName());
        });
    }

    private static InputFile inputFile(Path path) {
        return standIn(InputFile.class, (self, method, args) -> switch (method.getName()) {
            case "contents" -> new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
            case "charset" -> StandardCharsets.UTF_8;
            case "absolutePath" -> path.toAbsolutePath().toString();
            case "filename" -> path.getFileName().toString();
            case "toString", "key" -> path.toString().replace(File.separatorChar, '/');
            case "hashCode" -> path.hashCode();
            case "equals" -> self == args[0];
            default -> throw new UnsupportedOperationException(method.getName());
        });
    }

    private static <T> T standIn(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
