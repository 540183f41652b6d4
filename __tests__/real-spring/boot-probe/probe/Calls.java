package probe;

import java.lang.reflect.Method;
import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.SimpleInstantiationStrategy;

/** What the judge's variants of an application call. The analysis never sees it. */
public class Calls {
    /** The beans whose method has run, whoever called it. */
    public static final Set<String> RAN = ConcurrentHashMap.newKeySet();

    public static volatile ConfigurableListableBeanFactory factory;

    public static void ran(String bean) {
        RAN.add(bean);
    }

    /** Whether this bean is defined, and its method was called by someone other than Spring. */
    public static boolean isDirect(String method, String bean) {
        Method current = SimpleInstantiationStrategy.getCurrentlyInvokedFactoryMethod();
        return factory.containsBean(bean) && (current == null || !current.getName().equals(method));
    }

    /** Answers a call as the proxy of a configuration class does. */
    @SuppressWarnings("unchecked")
    public static <T> T bean(String name, Object[] arguments) {
        boolean isFactory = factory.containsBean("&" + name) && !factory.containsBean("scopedTarget." + name);
        String target = isFactory ? "&" + name : name;
        boolean areStubs = arguments.length == 0 || factory.isSingleton(name) && Arrays.asList(arguments).contains(null);
        Object bean = areStubs ? factory.getBean(target) : factory.getBean(target, arguments);
        // Spring keeps a null bean as an object that equals null.
        return bean.equals(null) ? null : (T) bean;
    }
}
