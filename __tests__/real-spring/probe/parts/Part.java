package parts;

import java.util.ArrayList;
import java.util.List;

/** A bean that remembers the name it was made for and the objects it was handed. */
public class Part {
    /** Objects that code outside any bean method got hold of. */
    public static final List<Object> SEEN = new ArrayList<>();

    private final String name;
    private final Object[] uses;

    public Part(String name, Object... uses) {
        this.name = name;
        this.uses = uses;
    }

    public static void see(Object value) {
        SEEN.add(value);
    }

    public String name() {
        return name;
    }

    public Object[] uses() {
        return uses;
    }
}
