package parts;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;

/** A bean that shows whether Spring injected it, and what was done to it since. */
public class Pool implements Service, AutoCloseable {
    private final String label;
    private final List<String> tags = new ArrayList<>();
    private boolean isClosed;

    @Value("${pool.size:10}")
    private String size;

    public int limit;

    public Pool(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String state() {
        return "size=" + size + " tags=" + tags + " limit=" + limit + " closed=" + isClosed;
    }

    @Override
    public Pool tag(String tag) {
        tags.add(tag);
        return this;
    }

    public List<String> getTags() {
        return tags;
    }

    /** Named like a getter, and changes the pool. */
    public int getTicket() {
        return ++limit;
    }

    @Override
    public void close() {
        isClosed = true;
    }
}
