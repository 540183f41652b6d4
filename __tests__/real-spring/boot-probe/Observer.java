import java.util.*;
import java.util.concurrent.Callable;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.web.client.RestTemplate;
import parts.*;

/**
 * Says what each call site got (`site s1`), and what state each of the generated beans is in (`bean
 * pool1`). An object that the container made is `<its name>`, and any other is a star.
 */
class Observer implements BeanPostProcessor {
    private final Map<Object, String> made = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Map<Object, String> firstSite = new IdentityHashMap<>();
    private final Set<Object> singletons = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, String> result = new TreeMap<>(Map.of("status", "starts"));

    Observer() {
        Seen.ALL.clear();
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        made.putIfAbsent(bean, bean instanceof FactoryBean ? "&" + name : name);
        return bean;
    }

    Map<String, String> observeAndClose(ConfigurableApplicationContext context) {
        var factory = context.getBeanFactory();
        var names = Arrays.stream(factory.getBeanDefinitionNames())
                .filter(name -> name.matches("[a-zA-Z.#-]+\\d")).sorted().toList();
        for (String name : names) {
            if (factory.containsSingleton(name)) result.put("made " + name, "at start-up");
        }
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
            else for (int run = 0; run < 2; run++) values.add(new Client(client.site(), attempt(later::get)));
        }
        for (String name : names) {
            result.put("bean " + name, String.valueOf(attempt(() -> stateOf(factory.getBean(name)))));
        }
        for (String name : factory.getSingletonNames()) {
            Object bean = factory.getSingleton(name);
            singletons.add(bean);
            // A later post-processor may have put another object in its place.
            if (names.contains(name)) postProcessAfterInitialization(bean, name);
        }
        context.close();
        values.addAll(Seen.ALL);
        values.sort(Comparator.comparing(Client::site));
        for (Client each : values) {
            String key = "site " + each.site();
            String description = describe(each.value(), each.site());
            if (!List.of(result.getOrDefault(key, "").split(" \\| ")).contains(description)) {
                result.merge(key, description, (a, b) -> a + " | " + b);
            }
        }
        return result;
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
        if (value instanceof ScopedObject) return "scoped proxy";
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
