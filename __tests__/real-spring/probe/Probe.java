import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.function.Supplier;
import java.util.logging.LogManager;
import java.util.stream.Collectors;
import javax.tools.*;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.SimpleThreadScope;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.SpringVersion;
import parts.Part;

/**
 * Compiles and starts each application in a folder, and prints what it is made of. An object that
 * the container does not manage is marked with a star.
 */
public class Probe {
    private static final String LOMBOK = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES =
            JAVAC.getStandardFileManager(null, null, StandardCharsets.UTF_8);

    private final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();

    public static void main(String[] args) throws Exception {
        LogManager.getLogManager().reset();
        System.out.println(SpringVersion.getVersion());
        try (var folders = Files.list(Path.of(args[0]))) {
            for (Path folder : folders.toList()) {
                // A property that one application sets must not reach the next.
                Properties properties = (Properties) System.getProperties().clone();
                String result = new Probe().run(folder).replaceAll("\\R", " ");
                System.setProperties(properties);
                System.out.println(folder.getFileName() + "\t" + result);
            }
        }
    }

    private String run(Path folder) throws Exception {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        var errors = new DiagnosticCollector<JavaFileObject>();
        if (!compile(folder, classes, errors)) return "does not compile\t" + errors.getDiagnostics().get(0);
        Part.SEEN.clear();
        try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL(), folder.toUri().toURL()}); context) {
            context.setClassLoader(loader);
            context.setAllowCircularReferences(Files.exists(folder.resolve("circular.txt")));
            for (String scope : List.of("thread", "request")) {
                context.getBeanFactory().registerScope(scope, new SimpleThreadScope());
            }
            for (String name : Files.readAllLines(folder.resolve("register.txt"))) {
                Class<?> type = loader.loadClass(name);
                if (!Modifier.isAbstract(type.getModifiers())) context.register(type);
            }
            context.refresh();
            return "starts\t" + wiring() + "\t" + proxies();
        } catch (RuntimeException | LinkageError failure) {
            return "does not start\t" + NestedExceptionUtils.getMostSpecificCause(failure);
        }
    }

    /** Without parameter names or debug information, so that no name can pick a bean. */
    private static boolean compile(Path folder, Path classes, DiagnosticCollector<JavaFileObject> errors)
            throws Exception {
        try (var files = Files.walk(folder)) {
            var sources = files.filter(file -> file.toString().endsWith(".java")).toList();
            FILES.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
            var options = new ArrayList<>(List.of("-g:none", "-nowarn"));
            options.addAll(usesLombok(sources) ? List.of("-processor", LOMBOK) : List.of("-proc:none"));
            return JAVAC.getTask(null, FILES, errors, options, null, FILES.getJavaFileObjectsFromPaths(sources)).call();
        }
    }

    private static boolean usesLombok(List<Path> sources) throws Exception {
        for (Path source : sources) {
            if (Files.readString(source, StandardCharsets.ISO_8859_1).contains("lombok")) return true;
        }
        return false;
    }

    private String wiring() {
        var entries = new TreeSet<String>();
        for (Part part : context.getBeansOfType(Part.class).values()) {
            if (part.uses().length > 0) entries.add(part.name() + "=" + describe(part.uses()));
        }
        if (!Part.SEEN.isEmpty()) entries.add("seen=" + describe(new ArrayList<>(Part.SEEN)));
        return String.join(" ", entries);
    }

    private String describe(Object value) {
        if (value == null || value instanceof String || value instanceof Number) return String.valueOf(value);
        if (value instanceof Part part) return part.name() + (isManaged(part) ? "" : "*");
        if (value instanceof Supplier<?> supplier) return describe(supplier.get());
        if (value instanceof Optional<?> optional) return describe(optional.orElse(null));
        if (value instanceof Object[] array) return describe(Arrays.asList(array));
        if (value instanceof Map<?, ?> map) return describe(map.values());
        if (value instanceof Collection<?> items) {
            return items.stream().map(this::describe).collect(Collectors.joining(",", "[", "]"));
        }
        // The default text differs from run to run, so such an object goes by the name of its bean.
        if (value.toString().endsWith("@" + Integer.toHexString(value.hashCode()))) {
            return context.getBeansOfType(Object.class, false, false).entrySet().stream()
                    .filter(each -> each.getValue() == value).map(Map.Entry::getKey).findFirst().orElse("copy*");
        }
        return value + (singletons().stream().anyMatch(b -> b == value) ? "" : "*");
    }

    private boolean isManaged(Part part) {
        String name = part.name();
        return context.containsBean(name) && (context.isPrototype(name) || context.getBean(name) == part);
    }

    private Collection<Object> singletons() {
        return context.getBeansOfType(Object.class, false, false).values();
    }

    private long proxies() {
        return singletons().stream()
                .filter(bean -> !(bean instanceof Part) && bean.getClass().getName().contains("CGLIB"))
                .count();
    }
}
