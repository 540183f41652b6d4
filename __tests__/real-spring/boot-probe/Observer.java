import java.util.*;
import java.util.concurrent.Callable;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.web.client.RestTemplate;
import parts.*;
import probe.Calls;

/**
 * Says what became of an application. An object that the container made is `<its name>`, and any
 * other is a star.
 *
 * <pre>
 * site s1     What the call site got
 * copies s1   How many objects the stars there stand for
 * note s1     What code found out about that object
 * bean pool1  The state of a generated bean, and whether it is advised
 * made pool1  That the container made it at start-up
 * ran pool1   That its method ran at start-up, in a traced application
 * job job1    Whether the job works
 * </pre>
 */
class Observer implements BeanPostProcessor {
    /** A story's number ends its names, except those that are taken from a library's field. */
    private static final String GENERATED = "[a-zA-Z.#-]+\\d|lock|logger";

    private final Map<Object, String> made = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Map<Object, String> firstSite = new IdentityHashMap<>();
    private final Set<Object> singletons = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, String> result = new TreeMap<>(Map.of("status", "starts"));

    Observer() {
        Seen.ALL.clear();
        Seen.NOTES.clear();
        Calls.RAN.clear();
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        made.putIfAbsent(bean, bean instanceof FactoryBean ? "&" + name : name);
        return bean;
    }

    /** A factory that also shows what the last post-processor left, which may be another object. */
    DefaultListableBeanFactory beanFactory() {
        return new DefaultListableBeanFactory() {
            @Override
            protected Object initializeBean(String name, Object bean, RootBeanDefinition definition) {
                return postProcessAfterInitialization(super.initializeBean(name, bean, definition), name);
            }

            @Override
            protected Object postProcessObjectFromFactoryBean(Object product, String name) {
                return postProcessAfterInitialization(super.postProcessObjectFromFactoryBean(product, name), name);
            }
        };
    }

    Map<String, String> observeAndClose(ConfigurableApplicationContext context) {
        var factory = context.getBeanFactory();
        var names = Arrays.stream(factory.getBeanDefinitionNames())
                .filter(name -> name.matches(GENERATED)).sorted().toList();
        for (String name : names) {
            if (factory.containsSingleton(name)) result.put("made " + name, "at start-up");
        }
        for (String name : Calls.RAN) result.put("ran " + name, "at start-up");
        var clients = new ArrayList<Client>();
        for (String name : names) {
            Object bean = attempt(() -> factory.getBean(name));
            if (bean instanceof Client client) {
                if (attempt(() -> new Client(client.site(), client.value())) instanceof Client copy) clients.add(copy);
            }
        }
        for (String name : factory.getBeanNamesForType(Job.class)) {
            for (int run = 0; run < 2; run++) {
                Object outcome = attempt(() -> {
                    factory.getBean(name, Job.class).work();
                    return "works";
                });
                result.put("job " + name, outcome.toString());
            }
        }
        clients.addAll(Seen.ALL);
        Seen.ALL.clear();
        var values = new ArrayList<Client>();
        for (Client client : clients) {
            if (!(client.value() instanceof Later later)) values.add(client);
            else for (int run = 0; run < 2; run++) values.add(new Client(client.site(), attempt(() -> Later.resolve(later.get()))));
        }
        for (String name : names) {
            result.put("bean " + name, String.valueOf(attempt(() -> stateOf(factory.getBean(name)))));
        }
        for (String name : factory.getSingletonNames()) {
            Object bean = factory.getSingleton(name);
            singletons.add(bean);
            // A singleton that was registered as an object passes no post-processor.
            if (names.contains(name)) postProcessAfterInitialization(bean, name);
        }
        Seen.isClosing = true;
        context.close();
        Seen.isClosing = false;
        values.addAll(Seen.ALL);
        values.sort(Comparator.comparing(Client::site));
        var copies = new HashMap<String, Set<Object>>();
        for (Client each : values) {
            String description = describe(each.value(), each.site());
            add("site " + each.site(), description);
            if (description.equals("*")) {
                copies.computeIfAbsent(each.site(), site -> Collections.newSetFromMap(new IdentityHashMap<>())).add(each.value());
            }
        }
        copies.forEach((site, objects) -> result.put("copies " + site, String.valueOf(objects.size())));
        for (Client note : Seen.NOTES) add("note " + note.site(), (String) note.value());
        return result;
    }

    private void add(String key, String value) {
        if (!List.of(result.getOrDefault(key, "").split(" \\| ")).contains(value)) {
            result.merge(key, value, (a, b) -> a + " | " + b);
        }
    }

    private static Object attempt(Callable<Object> work) {
        try {
            return work.call();
        } catch (Exception | StackOverflowError failure) {
            return "throws " + NestedExceptionUtils.getMostSpecificCause(failure).getClass().getSimpleName();
        }
    }

    private static String stateOf(Object bean) {
        String advice = bean instanceof Advised ? "advised " : "";
        if (bean instanceof Service service) return advice + service.state();
        if (bean instanceof Collection<?> items) return items.stream().map(Observer::stateOf).toList().toString();
        if (bean instanceof Map<?, ?> map) return "size=" + map.size();
        if (bean instanceof Object[] array) return "nulls=" + Arrays.stream(array).filter(Objects::isNull).count();
        if (bean instanceof RestTemplate rest) return "interceptors=" + rest.getInterceptors().size();
        if (bean instanceof StringBuilder text) return text.toString();
        return advice + "there";
    }

    private static boolean isGenerated(Class<?> type) {
        return java.lang.reflect.Proxy.isProxyClass(type) || type.getName().contains("$$");
    }

    private String describe(Object value, String site) {
        if (value == null || value instanceof Number) return String.valueOf(value);
        // A literal is one object everywhere, also where some bean method happens to return it.
        if (value instanceof String text && text == text.intern()) return text;
        if (value instanceof ScopedObject && made.containsKey(value)) return "<" + made.get(value) + "> scoped proxy";
        if (value instanceof Advised proxy && proxy.getTargetSource().isStatic() && !made.containsKey(value)) {
            return "advised " + describe(attempt(proxy.getTargetSource()::getTarget), site);
        }
        if (value instanceof Advised && !made.containsKey(value)) return "lazy proxy";
        String name = made.get(value);
        if (name == null && value instanceof FactoryBean && isGenerated(value.getClass())) return "factory stand-in";
        if (name == null) return value instanceof String text ? text : "*";
        String label = value instanceof Pool pool ? " " + pool.label() : "";
        if (singletons.contains(value)) return "<" + name + ">" + label;
        // Of a prototype, it matters which calls share an instance.
        long earlier = firstSite.values().stream().filter(first -> first.startsWith(site + "#")).count();
        firstSite.putIfAbsent(value, site + "#" + earlier);
        return "<" + name + ">" + label + " " + firstSite.get(value);
    }
}
