import java.io.*;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.logging.LogManager;
import javax.tools.*;
import org.springframework.beans.CachedIntrospectionResults;
import org.springframework.boot.*;
import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.type.classreading.*;
import org.springframework.mock.web.MockServletContext;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.context.support.GenericWebApplicationContext;

/**
 * Compiles and starts one Boot application for each line of input, and answers with a line. Both
 * are maps: keys and values in turn, each in Base64, with spaces between. No port is opened.
 */
public class BootProbe {
    private static final String LOMBOK = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);
    private static final String READERS = "org.springframework.boot.autoconfigure.internalCachingMetadataReaderFactory";
    private static final Map<String, MetadataReader> READ = new HashMap<>();

    private static volatile boolean isSecured;

    /** Security's auto-configuration doubles the time of a start, so an application asks for it. */
    public static class SecurityOnRequest implements AutoConfigurationImportFilter {
        @Override
        public boolean[] match(String[] names, AutoConfigurationMetadata metadata) {
            var matches = new boolean[names.length];
            for (int i = 0; i < names.length; i++) {
                matches[i] = isSecured || names[i] == null || !names[i].contains(".security.");
            }
            return matches;
        }
    }

    public static void main(String[] args) throws Exception {
        LogManager.getLogManager().reset();
        PrintStream answers = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        var input = new BufferedReader(new InputStreamReader(System.in));
        for (String line; (line = input.readLine()) != null; ) {
            Path folder = Files.createTempDirectory(Path.of(args[0]), "app");
            answers.println(encode(answer(decode(line), folder)));
            FileSystemUtils.deleteRecursively(folder);
        }
        System.exit(0);
    }

    private static Map<String, String> answer(Map<String, String> request, Path folder) throws Exception {
        String arguments = request.remove("arguments");
        boolean keepsNames = request.remove("parameters") != null;
        String error = compile(request, keepsNames, folder);
        if (error != null) return Map.of("status", "does not compile", "detail", error);
        if (arguments == null) return Map.of("status", "compiles");
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Thread.currentThread().setContextClassLoader(loader);
            try {
                return start(loader, List.of(arguments.split(" ")));
            } catch (Exception | LinkageError | StackOverflowError failure) {
                Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
                return Map.of("status", "does not start", "detail", cause.toString());
            } finally {
                CachedIntrospectionResults.clearClassLoader(loader);
            }
        }
    }

    /** Parameters keep their names only where a build file says so. Otherwise no name can pick a bean. */
    private static String compile(Map<String, String> files, boolean keepsNames, Path folder) throws IOException {
        var sources = new ArrayList<JavaFileObject>();
        boolean usesLombok = false;
        for (var file : files.entrySet()) {
            if (file.getKey().endsWith(".java")) {
                usesLombok |= file.getValue().contains("lombok");
                sources.add(new SimpleJavaFileObject(URI.create("text:/" + file.getKey()), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoresErrors) {
                        return file.getValue();
                    }
                });
            } else {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.writeString(path, file.getValue());
            }
        }
        FILES.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(folder));
        var options = new ArrayList<>(List.of("-g:none", "-nowarn"));
        if (keepsNames) options.add("-parameters");
        options.addAll(usesLombok ? List.of("-processor", LOMBOK) : List.of("-proc:none"));
        var messages = new StringWriter();
        return JAVAC.getTask(messages, FILES, null, options, null, sources).call() ? null : messages.toString();
    }

    private static Map<String, String> start(ClassLoader loader, List<String> arguments) throws Exception {
        boolean isWeb = arguments.contains("--web");
        isSecured = arguments.contains("--secured");
        var observer = new Observer();
        var application = new SpringApplication(new DefaultResourceLoader(loader), loader.loadClass("app.Main"));
        application.setWebApplicationType(isWeb ? WebApplicationType.SERVLET : WebApplicationType.NONE);
        application.setApplicationContextFactory(type -> isWeb
                ? new GenericWebApplicationContext(observer.beanFactory(), new MockServletContext())
                : new AnnotationConfigApplicationContext(observer.beanFactory()));
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        application.setRegisterShutdownHook(false);
        application.addInitializers((GenericApplicationContext context) -> {
            probe.Calls.factory = context.getBeanFactory();
            context.getBeanFactory().addBeanPostProcessor(observer);
            context.registerBean(READERS, MetadataReaderFactory.class, () -> readersFor(loader));
        });
        return observer.observeAndClose(application.run(arguments.toArray(String[]::new)));
    }

    /** Reads each of Spring's class files once for all applications, instead of at every start. */
    private static MetadataReaderFactory readersFor(ClassLoader loader) {
        return new CachingMetadataReaderFactory(loader) {
            @Override
            public MetadataReader getMetadataReader(String name) throws IOException {
                if (!name.startsWith("org.springframework.")) return super.getMetadataReader(name);
                if (!READ.containsKey(name)) READ.put(name, new SimpleMetadataReaderFactory(BootProbe.class.getClassLoader()).getMetadataReader(name));
                return READ.get(name);
            }
        };
    }

    private static Map<String, String> decode(String line) {
        var map = new LinkedHashMap<String, String>();
        var fields = Arrays.stream(line.split(" ", -1))
                .map(field -> new String(Base64.getDecoder().decode(field), StandardCharsets.UTF_8))
                .iterator();
        while (fields.hasNext()) map.put(fields.next(), fields.next());
        return map;
    }

    private static String encode(Map<String, String> map) {
        var line = new StringJoiner(" ");
        map.forEach((key, value) -> {
            for (String field : List.of(key, value)) {
                line.add(Base64.getEncoder().encodeToString(field.getBytes(StandardCharsets.UTF_8)));
            }
        });
        return line.toString();
    }
}
