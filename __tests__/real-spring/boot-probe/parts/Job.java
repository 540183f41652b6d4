package parts;

/** A bean that is run twice, once the application has started. */
public interface Job {
    void work() throws Exception;
}
