package parts;

/** A value that is asked for twice, once the application has started. */
public interface Later {
    Object get() throws Exception;
}
