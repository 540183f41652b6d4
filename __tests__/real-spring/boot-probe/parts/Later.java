package parts;

/** A value that is asked for twice, once the application has started. */
public interface Later {
    Object get() throws Exception;

    /** One deferred value may give another. */
    static Object resolve(Object value) {
        try {
            return value instanceof Later later ? resolve(later.get()) : value;
        } catch (RuntimeException failure) {
            throw failure;
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
    }
}
